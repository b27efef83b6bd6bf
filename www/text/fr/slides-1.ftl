### Lesson 1: the lock. slides-demo.ftl says how a slide is written.

lock-start =
    .says = Objectif : { lesson-1.goal } Le code utilise chaque touche une fois.
    .asks = Quels codes teste { $letters } ?
    .note = Certains diront : un seul code, et un appui pour rien. Recueillez les réponses avant de toucher au digicode.
lock-example =
    .says = Deux codes : { $first } et { $second }. Le digicode vérifie toujours les trois derniers appuis.
lock-task =
    .says = Tous les codes à la suite : { $plain } appuis.
    .asks = À deux : combien d’appuis au minimum pour les { WORDS($total) } codes ?
    .note = « La fin d’un code peut servir de début au suivant. » Faites cocher chaque code.
    .key = { CAPITAL(WORDS($count)) } : { $shortest }, ou la même suite en renommant les touches.
lock-best =
    .says = Tapez votre meilleur essai : le digicode le vérifie.
    .asks = Qui fait plus court ?
    .note = Tapez l’essai le plus court de la classe, sur le digicode ou au clavier.
lock-shortest =
    .says = { CAPITAL(WORDS($count)) } appuis suffisent pour tester tous les codes.
    .note = La leçon 4 prouve que huit ne suffisent pas.
lock-named =
    .says =
        Les touches sont des symboles, les appuis les lettres d’un mot. S’il contient tous les ordres, ou permutations,
        c’est une superpermutation.
    .note =
        Chaque code est une permutation : les trois symboles, rangés dans un certain ordre. Le mot est la suite des
        appuis.
lock-guess =
    .says = Quatre touches donnent { $total } codes. À la suite, cela fait { $plain } appuis.
    .asks = Pariez : combien au minimum ?
    .note = Notez les paris au tableau, et gardez-les. La leçon 3 aboutit à { $length }.
lock-exit =
    .says = Voici un autre mot à trois symboles.
    .asks = { $letters } est-il une superpermutation ? Justifiez.
    .answer = Non. Il est aussi long que le nôtre, mais il manque { $missing }.
    .note = Il faut chercher les six permutations, et non juger sur la longueur.
