### Taking things away: a link, a picture, or the word as a file.

share-title = Partager cet instant
share-link = Lien
share-copy-link = Copier le lien
share-embed = Pour une page de cours
share-copy-embed = Copier le code
share-frame-title = Beadwork : comment se construit une superpermutation
share-local =
    Ce lien ne marche que sur cet ordinateur. Déposez le fichier beadwork.html sur un site web, et faites ajouter
    { LETTERS($ending) } à son adresse.
share-no-address =
    Cette copie de Beadwork fait partie de la page qui l’entoure : elle n’a pas d’adresse à partager. Déposez le fichier
    beadwork.html sur un site web, et faites ajouter { LETTERS($ending) } à son adresse.
share-sending =
    Dans Moodle, ajoutez-le à votre cours comme ressource Fichier. Envoyer le fichier lui-même ne convient que sur
    ordinateur : l’app Fichiers d’un iPad n’exécute pas les scripts et n’affiche qu’une image fixe.
share-ending = La fin du lien
share-copy-ending = Copier
share-handed-over = Le téléchargement de { $file } a été demandé au navigateur.

framed-no-printing = L’impression n’a pas démarré : la page qui entoure celle-ci l’interdit peut-être.
framed-no-download = Si aucun fichier n’arrive, la page qui entoure celle-ci interdit peut-être les téléchargements.
framed-save-picture =
    Un appui long ou un clic droit sur l’image ci-dessous permet encore de la copier ou de l’enregistrer.
framed-own-tab = Ouvrir Beadwork dans un onglet
framed-copy-address = Ou copier son adresse
framed-use-file = Pour y remédier, ouvrez directement le fichier beadwork.html.

picture-title = Exporter une image
picture-of =
    .map = La carte
    .rings = Les anneaux
    .step = L’étape
    .run = Tout le parcours
picture-save =
    .map = La carte en { $format }
    .rings = Les anneaux en { $format }
    .step = L’étape en { $format }
    .run = Tout le parcours en { $format }
picture-gif-limit =
    Un GIF en boucle demande de 3 à { $most } symboles et, pour l’étape, une perle autre que la première.
picture-starting = Dessin en cours
picture-drawing = Image { $done } sur { $total }

save-title = Exporter le mot
save-range =
    .from = De la lettre
    .to = À la lettre
save-button = Enregistrer { $file }
save-backwards = La fin ne peut pas précéder le début.
save-scale =
    { $count ->
        [one] { $count } lettre :
       *[other] { $count } lettres :
    } { $size } sur le disque, et { $time } de lecture à voix haute, à deux lettres par seconde.
save-at-most = Les symboles n’ont pas tous la même taille : { $size } est donc un maximum.
save-blob-limit = Ce navigateur ne peut pas écrire directement sur le disque : il enregistre au plus { $size }.
save-refused = ce navigateur ne laisse pas une page écrire directement sur le disque, et c’est trop gros à télécharger.
save-too-big = Choisissez un extrait plus court, ou passez par la ligne de commande :
save-shell =
    .sh = Sur Mac ou Linux
    .cmd = Sous Windows (cmd)
save-copy-command = Copier la commande
save-warning =
    Au moment d’enregistrer, choisissez un nouveau nom. Le navigateur vide un fichier existant dès que vous le
    choisissez, et ni Annuler ni un échec ne le rétablit.
save-writing =
    { $total ->
        [one] Écriture : { $done } sur { $total } lettre
       *[other] Écriture : { $done } sur { $total } lettres
    }
save-saved =
    { $count ->
        [one] { $count } lettre enregistrée dans { $file }.
       *[other] { $count } lettres enregistrées dans { $file }.
    }
save-cancelled-by-user = vous avez annulé.
save-left =
    .untouched = Aucun fichier n’a été modifié.
    .removed = Si un fichier { $file } existait, il a disparu : le navigateur l’a vidé quand vous l’avez choisi.
    .empty = Le fichier { $file } est vide. S’il avait un contenu, le navigateur l’a effacé quand vous l’avez choisi.
    .unknown = Si un fichier { $file } existait, le navigateur l’a peut-être vidé quand vous l’avez choisi.
save-going-on = Export… { $percent } %
save-has-failed = Échec…
