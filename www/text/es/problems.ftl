### What goes wrong in a link, a field or a long task. A $cause is another message of this file or of faults.ftl.

problem-dismiss = Cerrar
problem-foreign = { $cause }.
problem-out-of-memory = El navegador se quedó sin memoria: se detuvo el proceso y se liberó la que usaba.
problem-worker = No se pudo ejecutar el proceso en segundo plano.
problem-worker-forbidden =
    La política de seguridad de este sitio prohíbe el proceso en segundo plano. { still-elsewhere }
problem-worker-because = No se pudo ejecutar el proceso en segundo plano: { $cause }
problem-no-canvas = este navegador no permitió dibujarla.

problem-link = No se puede abrir ese enlace: { $cause }
problem-escape = «{ $text }» tiene un código % incorrecto; quizá esté cortado.
problem-unknown = «{ $text }» no es uno de sus ajustes.
problem-twice = indica { $name } dos veces.
problem-count = { $name } debe ser un número entero de 1 a { $most }, no «{ $text }».
problem-choice = { $name } debe ser uno de estos valores: { $choices }; no «{ $text }».
problem-mismatch = dice n={ $n }, pero su número de símbolos es { $count }.

task-cancelled =
    .check = Cancelado.
    .measure = Cancelado. Se conserva lo ya medido.
    .picture = Cancelado: no se guardó nada.
    .save = Cancelado: no se guardó nada.
task-failed =
    .check = No se puede revisar: { $cause }
    .measure = { $cause }
    .picture = No se pudo crear la imagen: { $cause }
    .save = No se guardó la palabra: { $cause }
