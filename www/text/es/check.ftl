### The Check tab.

check-title = Revisa una palabra
check-paste = Pega una palabra o la lista de la clase
check-check = Revisar
check-choose = Elige un archivo
check-drop = o suéltalo aquí: texto o gzip. No sale de este equipo.
check-example = Ver un ejemplo
check-example-team =
    .red = Rojo
    .blue = Azul
    .green = Verde
    .gold = Dorado
check-examples =
    .ours = La nuestra, 153 letras
    .chaffin = De Ben Chaffin, 153
    .egan = De Greg Egan, 154
    .shorter = Seis símbolos, 872
    .list = La lista de una clase
check-letters = Sus letras
check-options = Opciones
check-option =
    .n = Número de símbolos
    .symbols = Símbolos
check-automatic = automático
check-reading = Cómo leer las líneas
check-reading-is =
    .auto = Automático
    .lines = Una por línea
    .wrapped = Todas juntas
check-waiting =
    ¿Es una superpermutación? Escribe una palabra de hasta 12 símbolos y mira qué contiene y cómo está hecha.
check-pasted = El texto pegado
check-progress = { $source }, en revisión: { $done } de { $size }

check-unreadable = quizá sea una carpeta, o haya cambiado desde que lo elegiste.
check-advice =
    .chooseReading = Indica cuál es el caso, o separa las palabras con una línea con #.
    .splitLine = Si son varias, pon cada una en su línea.
    .giveSymbols = Si contiene una palabra, indica cuáles son sus símbolos.
    .removeStray = Quítalo, o indica cuáles son los símbolos.
    .fillRow = Añade la palabra, o empieza la línea con # para omitirla.
check-read-as-lines = Leer una palabra por línea
check-read-as-one-word = Leer como una palabra
check-give-symbols = Indicar símbolos

check-summary =
    { $count ->
        [one] { $source } contiene { $count } palabra: { $kinds }.
       *[other] { $source } contiene { $count } palabras: { $kinds }.
    }
check-words =
    .valid =
        { $count ->
            [one] { $count } válida
           *[other] { $count } válidas
        }
    .incomplete =
        { $count ->
            [one] { $count } incompleta
           *[other] { $count } incompletas
        }
    .unreadable =
        { $count ->
            [one] { $count } ilegible
           *[other] { $count } ilegibles
        }
check-attempts = Intentos
check-line = Línea { $line }
check-size = n = { $n }, { number-of-letters }
check-lacks = Falta:
check-is =
    .valid = ✓ Válida
    .shortest = ★ Válida, mínima
    .incomplete = ✗ Incompleta
    .unreadable = ! Ilegible
check-and-more = y { $more } más
check-listed-in-part = Solo se muestran { $count } intentos. Los demás se cuentan arriba.
check-echo = Lo que se leyó como letras
check-echo-cut = Solo se muestra el principio del texto.

check-valid =
    { $n ->
        [one] ✓ Superpermutación de { $n } símbolo
       *[other] ✓ Superpermutación de { $n } símbolos
    }
check-incomplete =
    { $missing ->
        [one] ✗ Incompleta: falta { $missing } ordenación
       *[other] ✗ Incompleta: faltan { $missing } ordenaciones
    }
check-symbols = Símbolos
check-first-missing = Primeras que faltan
check-length = Longitud
check-palindrome = Palíndromo
check-yes = sí
check-no = no
check-wasted = Letras perdidas
check-repeats = Repetidas
check-against-ours = Frente a esta construcción
check-against-table = Frente al récord ({ DATETIME($date, dateStyle: "long") })
check-against =
    .same = igual: { $other }
    .shorter = { $by } menos que { $other }
    .longer = { $by } más que { $other }
check-against-but-incomplete =
    .same = igual: { $other }, pero incompleta
    .shorter = { $by } menos que { $other }, pero incompleta
    .longer = { $by } más que { $other }, pero incompleta
check-beats-table = { $by } menos que en nuestra tabla de esa fecha, que da { $other }. { records-current }
check-read-as = Leída como
check-read-on-line = una palabra en la línea { $line }
check-read-wrapped = una palabra repartida en las líneas { $first } a { $last }

check-opening = Solo se dibujan las primeras { $count } letras.
