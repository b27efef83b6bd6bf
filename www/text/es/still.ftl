### The page where no script runs, and what a search engine reads. The build writes these into the file.

still-description = Mira cómo se construye una superpermutación, perla a perla.
still-idea =
    Una superpermutación es una palabra que contiene todas las ordenaciones de unos símbolos. Aquí están todas las de
    cuatro símbolos, ensartadas como perlas. Cada perla empieza con las letras en que acaba la anterior. Van
    enmarcadas en amarillo, y en la palabra se escriben una sola vez.
still-word = palabra
still-picture = { $beads } perlas se solapan y forman la palabra { $letters }

still-no-scripts =
    Esto es solo una imagen fija, porque aquí no se ejecutan scripts, como pasa en la app Archivos del iPad y en
    algunas vistas previas. Sube este archivo a un sitio web y abre su dirección. En una computadora, también puedes
    descargarlo y abrirlo con doble clic.
still-elsewhere = Descarga el archivo y ábrelo con doble clic, o súbelo a otro sitio.
still-policy =
    Esto es solo una imagen fija, porque la política de seguridad de este sitio prohíbe el script o los estilos de la
    página. { still-elsewhere }
still-wasm-policy =
    Esto es solo una imagen fija, porque la política de seguridad de este sitio prohíbe WebAssembly.
    { still-elsewhere } Quien administra el sitio puede permitirlo con 'wasm-unsafe-eval'.
still-wasm-off =
    Esto es solo una imagen fija, porque WebAssembly está desactivado en este navegador. En Safari, desactiva el modo
    de aislamiento (modo hermético) para este sitio. En un equipo escolar, pide a quien lo administra que permita
    JavaScript JIT en esta página, o prueba otro navegador.
still-old =
    Esto es solo una imagen fija, porque este navegador es demasiado antiguo para descomprimir y ejecutar la página.
    Hace falta Chrome o Edge 111, Firefox 121 o Safari 16.4, o una versión posterior.
still-damaged = Esto es solo una imagen fija, porque el archivo está dañado o incompleto. Descárgalo de nuevo.
still-failed =
    Esto es solo una imagen fija, porque la página no pudo arrancar. Quizá al navegador le falte memoria: cierra
    algunas pestañas y vuelve a cargarla.
