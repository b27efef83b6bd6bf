### What goes wrong in a link, a field or a long task. A $cause is another message of this file or of faults.ftl.

problem-dismiss = Fermer
problem-foreign = { $cause }.
problem-out-of-memory = Le navigateur a manqué de mémoire : la tâche de fond a été arrêtée et sa mémoire libérée.
problem-worker = La tâche de fond n’a pas pu s’exécuter.
problem-worker-forbidden = La politique de sécurité de ce site interdit la tâche de fond. { still-elsewhere }
problem-worker-because = La tâche de fond n’a pas pu s’exécuter : { $cause }
problem-no-canvas = ce navigateur a refusé de la dessiner.

problem-link = Impossible d’ouvrir ce lien : { $cause }
problem-escape = « { $text } » contient un code % incorrect : le lien a peut-être été tronqué.
problem-unknown = « { $text } » ne fait pas partie de ses paramètres.
problem-twice = il donne deux fois { $name }.
problem-count = { $name } doit être un entier de 1 à { $most }, et non « { $text } ».
problem-choice = { $name } doit être l’une des valeurs { $choices }, et non « { $text } ».
problem-mismatch = il indique n={ $n }, mais le nombre de symboles donnés est { $count }.

task-cancelled =
    .check = Annulé.
    .measure = Annulé. Les mesures faites sont conservées.
    .picture = Annulé : rien n’a été enregistré.
    .save = Annulé : rien n’a été enregistré.
task-failed =
    .check = Vérification impossible : { $cause }
    .measure = { $cause }
    .picture = L’image n’a pas pu être créée : { $cause }
    .save = Le mot n’a pas été enregistré : { $cause }
