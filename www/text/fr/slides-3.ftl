### Lesson 3: stuck. slides-demo.ftl says how a slide is written.

move-start =
    .says = Objectif : { lesson-3.goal } Voici les noms de deux perles raccordées au mieux.
    .asks = Comment passer de { $from } à { $to } ?
    .note = « La première lettre saute par-dessus deux autres. » La dernière reste à la fin.
move-shown =
    .says = La première lettre saute juste avant la dernière.
    .asks = Que donne le même saut à partir de { $to } ?
    .note = Chacun écrit sa réponse.
move-again =
    .says = Chaque grand rond est une perle, et { $name } est nouvelle. Cela fait { $found } permutations sur { $total }.
    .asks = Ce saut les donnera-t-il toutes ?
    .note = Faites voter. Un élève verra peut-être que trois lettres ne font que se relayer en tête.
ring-closes =
    .says =
        Non : revoilà { $name } ! Les perles forment un anneau. Il se ferme avec seulement { $found } permutations sur
        { $total }.
    .note = Un anneau se ferme quand toutes ses perles sont écrites : le même saut ne ferait que le recommencer.
stuck-start =
    .says = La perle suivante garde des lettres de la fin de la nôtre. Son nom doit toujours finir par { $last }.
    .asks = Combien de lettres garder ?
    .note = Plus on en garde, plus le mot est court. Les boutons testent les propositions de la classe.
stuck-two =
    .says = Si on garde { $kept }, il ne reste que { $added } à ajouter. Cela donne { $name } : déjà écrite.
    .asks = Qu’essayer d’autre ?
    .note = « N’en garder qu’une. »
stuck-one =
    .says = Gardons juste { $kept }. Il reste { $one } et { $other } à ajouter.
    .asks = Dans quel ordre ?
    .note =
        Certains proposeront { $tempting } ou { $alsoTempting }. Ces deux permutations sont nouvelles, mais échouent à
        l’étape suivante : en continuant comme avant, on retombe sur une perle déjà écrite.
stuck-in-order =
    .says = Ajouter { $added } dans cet ordre donne { $name } : déjà écrite.
    .asks = Que reste-t-il à essayer ?
    .note = Laissez les élèves dire eux-mêmes « on les échange ».
stuck-mirrored =
    .says = { $name } est nouvelle et ouvre un deuxième anneau ! Il a fallu retourner { $head } en { $mirrored }.
finish-task =
    .says = Dans le mot, chaque raccord n’est écrit qu’une fois.
    .asks = À deux : finissez le mot et cochez les { $total } permutations. Quelle est sa longueur ?
    .note =
        Sur la fiche, les élèves l’écrivent depuis la première perle. Le saut d’une lettre marche encore deux fois.
        Erreur fréquente : écrire un raccord deux fois.
    .key = Il a { $length } lettres.
finish-done =
    .says = Les { $total } permutations tiennent en { $length } lettres, contre { $plain } à la suite.
    .asks = Votre pari était-il proche ?
    .note = Reprenez les paris de la leçon 1.
finish-exit =
    .says = Un binôme a écrit { $first }, { $second } et { $from }. Puis son anneau s’est fermé.
    .asks = Quelle nouvelle perle se raccorde à la dernière ?
    .answer = On retourne { $head } en { $mirroredHead }, que l’on place juste avant la dernière lettre : { $to }.
    .note = Erreur fréquente : déplacer les deux lettres sans les retourner.
