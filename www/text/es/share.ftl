### Taking things away: a link, a picture, or the word as a file.

share-title = Comparte este momento
share-link = Enlace
share-copy-link = Copiar enlace
share-embed = Para un aula virtual
share-copy-embed = Copiar código
share-frame-title = Beadwork: cómo se construye una superpermutación
share-local =
    Este enlace solo funciona en este equipo. Sube el archivo beadwork.html a un sitio web y pide que añadan
    { LETTERS($ending) } a su dirección.
share-no-address =
    Esta copia de Beadwork forma parte de otra página, así que no tiene dirección propia. Sube el archivo
    beadwork.html a un sitio web y pide que añadan { LETTERS($ending) } a su dirección.
share-sending =
    En Moodle, añádelo a tu curso como Archivo. Enviar el archivo sin más solo le sirve a quien tenga computadora:
    la app Archivos del iPad no ejecuta scripts y solo muestra una imagen fija.
share-ending = El final del enlace
share-copy-ending = Copiar
share-handed-over = Se pidió a tu navegador que descargue { $file }.

framed-no-printing = La impresión no ha empezado: quizá lo impida la página que contiene a esta.
framed-no-download = Si no llega ningún archivo, quizá la página que contiene a esta impida las descargas.
framed-save-picture = Aún puedes copiar o guardar la imagen de abajo: mantenla pulsada o haz clic derecho en ella.
framed-own-tab = Abrir Beadwork en otra pestaña
framed-copy-address = O copia su dirección
framed-use-file = Para evitarlo, abre directamente el archivo beadwork.html.

picture-title = Guardar imagen
picture-of =
    .map = El mapa
    .rings = Los anillos
    .step = El paso
    .run = El recorrido
picture-save =
    .map = El mapa como { $format }
    .rings = Los anillos en { $format }
    .step = El paso en { $format }
    .run = Todo el recorrido en { $format }
picture-gif-limit =
    Un GIF en bucle necesita de 3 a { $most } símbolos; el del paso, además, una perla que no sea la primera.
picture-starting = Dibujando
picture-drawing = Dibujando el cuadro { $done } de { $total }

save-title = Guardar la palabra
save-range =
    .from = Desde la letra
    .to = Hasta la letra
save-button = Guardar { $file }
save-backwards = El intervalo no puede acabar antes de empezar.
save-scale =
    { $count ->
        [one] { $count } letra:
       *[other] { $count } letras:
    } { $size } en disco y { $time } de lectura en voz alta, a dos letras por segundo.
save-at-most = No todos los símbolos ocupan lo mismo, así que { $size } es el máximo.
save-blob-limit = Este navegador no escribe directamente en el disco, así que puede guardar hasta { $size }.
save-refused = este navegador no deja que una página escriba directamente en el disco, y es demasiado para descargarlo.
save-too-big = Elige un intervalo más corto o usa la línea de comandos:
save-shell =
    .sh = En Mac o Linux
    .cmd = En cmd de Windows
save-copy-command = Copiar el comando
save-warning =
    Cuando se te pregunte dónde guardar, elige un nombre nuevo. Si eliges un archivo que ya existe, el navegador lo
    vacía al instante, y no se recupera aunque canceles o algo falle.
save-writing =
    { $total ->
        [one] Escribiendo: { $done } de { $total } letra
       *[other] Escribiendo: { $done } de { $total } letras
    }
save-saved =
    { $count ->
        [one] Se guardó { $count } letra en { $file }.
       *[other] Se guardaron { $count } letras en { $file }.
    }
save-cancelled-by-user = lo cancelaste.
save-left =
    .untouched = No se modificó ningún archivo.
    .removed = Si ya había un archivo { $file }, ha desaparecido: el navegador lo vació cuando lo elegiste.
    .empty = El archivo { $file } está vacío. Si contenía algo, el navegador lo vació cuando lo elegiste.
    .unknown = Si ya había un archivo { $file }, puede que el navegador lo vaciara cuando lo elegiste.
save-going-on = Guardando… { $percent }%
save-has-failed = Sin guardar…
