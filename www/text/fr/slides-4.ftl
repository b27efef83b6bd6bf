### Lesson 4: nobody can do better. slides-demo.ftl says how a slide is written.

nine-start =
    .says = Objectif : { lesson-4.goal } Le voici pour trois symboles.
    .asks = Quelles lettres terminent une nouvelle permutation ?
    .note = Parcourez le mot : à chaque lettre, la classe répond oui ou non.
nine-wasted =
    .says =
        Il y en a { WORDS($total, form: "feminine") }. Hormis les { WORDS($start, form: "feminine") } premières, une
        lettre sans nouvelle permutation est perdue.
    .asks = Après { $name }, un { $second } ou un { $third } termine-t-il une permutation ?
    .note = Une lettre qui ne fait que répéter une permutation est perdue, elle aussi.
nine-forced =
    .says =
        Non. Il faut répéter sa première lettre, donc rester sur sa roue. Changer de perle fait perdre une lettre.
    .asks = Une perle suffit-elle pour les six ?
    .note =
        Ici, une perle est l’ensemble des permutations d’une roue. Un mot peut y entrer n’importe où, sans être
        construit à notre façon.
nine-proved =
    .says =
        Non, il en faut { WORDS($beads, form: "feminine") }. Toute superpermutation change donc de perle et perd une
        lettre : { WORDS($least) } est le minimum.
    .note = Cela vaut pour tous les mots, pas seulement pour le nôtre. Insistez.

proof-task =
    .says = Voici nos { $length } lettres pour quatre symboles.
    .asks = À deux : marquez les lettres perdues. Combien y en a-t-il ?
    .note =
        Faites glisser un cadre de quatre lettres. Les trois premières ne sont pas perdues : elles servent à démarrer.
    .key = { proof-marked.says }
proof-marked =
    .says = { CAPITAL(WORDS($wasted, form: "feminine")) } sont perdues, toutes en changeant de perle.
    .asks = Quelle longueur aurait un mot sans perte ?
    .note = Erreur fréquente : oublier les lettres du début.
proof-unwasted =
    .says = { $unwasted } lettres. Mais les permutations occupent { WORDS($beads, form: "feminine") } perles.
    .asks = Combien de changements de perle faut-il à toute superpermutation ?
    .note = « Un de moins que de perles. » Chacun perd une lettre, pour la même raison qu’avec trois symboles.
proof-with-changes =
    .says =
        Au moins { WORDS($changes) }, d’où { $withChanges } lettres. Notre mot en perd
        { WORDS($wasted, form: "feminine") }.
    .asks = Une superpermutation peut-elle n’en perdre que { WORDS($changes, form: "feminine") } ?
    .note = Faites voter. Puis supposez qu’un tel mot existe, et suivez-le.
proof-one-run =
    .says =
        Supposons-le, et partons de { $name }. Revenir à une perle ferait un sixième changement. Chaque perle s’écrit
        donc d’un trait.
    .note =
        Quitter une perle plus tôt permet d’en atteindre d’autres, comme le fait { $leaving }. Mais le mot doit alors
        revenir la finir.
proof-one-letter =
    .says =
        Chaque changement ne perd qu’une lettre. Après une perle, la deuxième lettre termine donc une nouvelle
        permutation.
    .asks = Quelles permutations vont dans le cadre ?
    .note = Deux lettres sont déjà là : il n’y a que deux ordres possibles pour les deux autres.
proof-endings =
    .says = Seules deux commencent par { $kept }, et { $same } est déjà écrite. La suite est donc forcée : { $next }.
    .asks = Où mène-t-elle ?
    .note = « C’est notre saut d’une lettre. » Il en va de même après chaque perle.
proof-stuck =
    .says =
        { $last } est forcée aussi. Après sa perle, il ne peut venir que { $one } ou { $other }, déjà écrites :
        bloqués !
    .asks = Un autre départ ferait-il mieux ?
    .note = Laissez un binôme en essayer un.
proof-renamed =
    .says = Non. Tout autre départ, c’est { $name } avec les symboles renommés : on tourne en rond de la même façon.
    .note = Lisez en colonnes : sous un même symbole, on trouve toujours le même symbole.
proof-done =
    .says =
        { CAPITAL(WORDS($changes, form: "feminine")) } ne suffisent pas : toute superpermutation perd au moins
        { WORDS($wasted, form: "feminine") } lettres. C’est prouvé, { $least } est imbattable.
    .note =
        Un ordinateur qui essaie tous les mots le confirme : avec cinq lettres perdues, on atteint au plus 20
        permutations.
proof-exit =
    .says = Un ami affirme que { WORDS($fewer) } appuis testent les { WORDS($total) } codes du digicode à trois touches.
    .asks = Comment prouver qu’il a tort ?
    .answer =
        Deux appuis pour démarrer, puis un par code. Changer de perle en coûte un. Cela fait { WORDS($least) }.
    .note =
        « On n’en a pas trouvé » n’est pas une preuve. Il faut dire pourquoi le changement est forcé, et pourquoi il
        coûte un appui.

proof-term =
    .start = au départ
    .orderings = permutations
    .wayOut = pour débloquer
    .total = lettres au moins
proof-changes =
    { $count ->
        [one] changement
       *[other] changements
    }
proof-verdict =
    .none = ✗ lettre en double
    .same = ✓ même perle
    .written = ✗ déjà écrite
    .new = ✓ nouvelle perle
proof-unreached = non atteinte
proof-start =
    .ours = notre départ
    .other = un autre
