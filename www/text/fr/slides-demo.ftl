### The demonstration's slides.

demo-lock =
    .says = Le code utilise chaque touche une fois. Tous les codes à la suite : { $plain } appuis.
    .asks = Comment tout tester en un minimum d’appuis ? Dictez.
    .note = Tapez les touches dictées. Laissez les élèves remarquer qu’un seul appui peut tester un nouveau code.
demo-nine =
    .says =
        { CAPITAL(WORDS($count)) } appuis, ou lettres, suffisent. Ce mot contient tous les ordres, ou permutations :
        c’est une superpermutation.
    .note = Chaque code est une permutation : les touches, rangées dans un certain ordre.
demo-bead =
    .says =
        Quatre touches, ou symboles : { $total } permutations. Un tour de roue en fait tenir
        { WORDS($n, form: "feminine") } en { WORDS($count, form: "feminine") } lettres : c’est une perle.
    .note = Montrez le cadre : chaque nouvelle lettre termine une nouvelle permutation.
demo-overlap =
    .says =
        Deux perles peuvent partager { WORDS($count, form: "feminine") } lettres. L’une commence par { $from }, l’autre
        par { $to }.
    .asks = Comment passer de l’une à l’autre ?
    .note = « La première lettre a sauté. » La dernière reste à sa place.
demo-move =
    .says = La première lettre saute juste avant la dernière. Chaque rond représente une perle entière.
demo-again =
    .says = Le même saut donne { $name }, encore une nouvelle perle.
    .asks = Et ensuite ?
    .note = Laissez chercher, et attendez qu’un élève reconnaisse la première perle.
demo-stuck =
    .says = Revoilà la première perle ! On a bouclé un anneau, avec seulement { $found } permutations sur { $total }.
    .asks = Quel autre saut essayer ?
    .note =
        « Déplacer deux lettres. » Dans le même ordre, elles donnent une perle déjà écrite : demandez ce qu’on pourrait
        en faire d’autre.
demo-mirror =
    .says =
        Déplacer deux lettres donne { $written }, déjà écrite. Mais retournons { $head } en { $mirroredHead } :
        { $name } ouvre un nouvel anneau.
demo-word =
    .says = Encore deux sauts d’une lettre, et voilà les { $total } permutations en { $length } lettres.
    .asks = Quelle figure imaginez-vous pour cinq symboles ?
    .note = Toutes les idées sont bonnes : plus de perles, des anneaux plus grands, plus d’anneaux.
demo-grown =
    .says =
        Chaque permutation gagne un { $symbol } et devient une perle. Dans un anneau, une lettre saute ; entre anneaux,
        deux.
    .asks = Et pour franchir le milieu ?
    .note = Faites voter. « Retourner les quatre » donne la même perle, mais comptez les lettres qui sautent.
demo-middle =
    .says =
        { CAPITAL(WORDS($count, form: "feminine")) }, car on quitte un anneau et un anneau d’anneaux. Voilà les
        { $total } permutations en { $length } lettres.
    .note = Cette seule règle écrit le mot pour n’importe quel nombre de symboles. Dhruv Ajmera l’a trouvée en 2025.
demo-flag = milieu
demo-lengths =
    .says = Jusqu’à cinq symboles, aucun mot n’est plus court que le nôtre. Pour six, le nôtre a { $length } lettres.
    .asks = Peut-on faire mieux ?
    .note = Faites voter. Pendant une vingtaine d’années, on a cru que non.
demo-open =
    .says = Oui, d’une lettre : { $shortest } suffisent. Et pour sept symboles, personne ne connaît le minimum.
    .note = Arrêtez-vous ici. Avec les leçons 1 à 3, la classe trouve elle-même le mot pour quatre symboles.
