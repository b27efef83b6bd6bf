### The faults that Rust finds, by their codes. The command line and the library have their own English for them.

fault =
    .symbols-none = «{ LETTERS($text) }» no tiene símbolos: indica de 1 a { $most }.
    .symbols-group = «{ LETTERS($text) }» incluye { LETTERS($group) }: cada símbolo debe ser un solo carácter.
    .symbols-too-many = «{ LETTERS($text) }» tiene { $count } símbolos: indica { $most } como máximo.
    .symbols-twice = «{ LETTERS($text) }» repite { LETTERS($symbol) }: los símbolos deben ser distintos.
    .symbols-oversized = «{ LETTERS($text) }» tiene un símbolo de más de { $most } bytes: cámbialo.
    .symbols-invisible = «{ LETTERS($text) }» tiene un carácter invisible: todos los símbolos deben verse.
    .symbols-joining = «{ LETTERS($text) }» tiene { LETTERS($symbol) }, que se une al de al lado: cámbialo.
    .permutation-stray =
        «{ LETTERS($text) }» tiene { LETTERS($character) }:
        una ordenación usa cada símbolo de { LETTERS($symbols) } una sola vez.
    .permutation-twice =
        «{ LETTERS($text) }» repite { LETTERS($symbol) }:
        una ordenación usa cada símbolo de { LETTERS($symbols) } una sola vez.
    .permutation-lacks =
        A «{ LETTERS($text) }» le falta { LETTERS($symbol) }:
        una ordenación usa cada símbolo de { LETTERS($symbols) } una sola vez.
    .range =
        { $what ->
            [index] el índice { $value } está fuera de rango:
           *[other] { $value } está fuera de rango:
        } para n = { $n } va de { $first } a { $last }.
    .check-format =
        { $format ->
           *[xz] es un archivo xz:
            [zip] es un archivo zip:
            [bzip2] es un archivo bzip2:
            [zstd] es un archivo zstd:
            [seven-zip] es un archivo 7z:
            [tar] es un archivo tar:
            [nested-gzip] es un gzip dentro de otro:
            [pdf] es un PDF:
            [rich-text] es texto enriquecido:
            [utf32] es UTF-32:
        } extráelo antes, o guarda la palabra como texto sin formato o gzip.
    .check-damaged = los datos { $format } están dañados o incompletos.
    .check-binary = contiene datos binarios, no texto: guarda la palabra como texto sin formato o gzip.
    .check-empty = no contiene ninguna palabra: está vacío.
    .check-only-comments = no contiene ninguna palabra, solo comentarios.
    .check-only-labels = no contiene ninguna palabra, solo etiquetas o prosa; empieza por «{ $label }».
    .check-stray =
        línea { $line }, columna { $column }: «{ LETTERS($character) }» no es uno de los símbolos
        { LETTERS($symbols) }.
    .check-encoding =
        línea { $line }, columna { $column }: hay un carácter que no es UTF-8 ni UTF-16 válido
        y no es uno de los símbolos { LETTERS($symbols) }.
    .check-rounded =
        línea { $line }: una hoja de cálculo redondeó la palabra al número { $number } y sus letras ya no están:
        da formato de texto a la celda y vuelve a escribir la palabra.
    .check-padded =
        línea { $line }: una hoja de cálculo conservó solo { $kept } cifras de { $number } y puso ceros en el resto:
        da formato de texto a la celda y vuelve a escribir la palabra.
    .check-no-attempt = la línea { $line } no tiene palabra donde sí la tienen las líneas vecinas: «{ $text }».
    .check-too-much-text =
        hasta la línea { $line } hay más de { $mebibytes } MiB de texto sin ninguna palabra:
        deja solo las líneas con palabras.
    .check-ambiguous-line = es ambiguo: la línea { $line } puede ser una palabra o varias.
    .check-ambiguous-lines = es ambiguo: las líneas { $first } a { $last } pueden ser una palabra o varias.
    .check-too-large =
        la palabra tiene { $n } símbolos, y aquí el límite es { $limit }:
        la revisión usa un bit de memoria por cada una de las n! ordenaciones.
    .check-mismatch = n es { $n }, pero el número de símbolos es { $count }: deben coincidir.
    .check-memory = no hay memoria suficiente para los { $bytes } bytes que necesita la revisión.
