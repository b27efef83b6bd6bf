### Lesson 5: one more symbol. slides-demo.ftl says how a slide is written.

grow-start =
    .says = Objectif : { lesson-5.goal } Voici nos six perles pour quatre.
    .asks = Que contient chaque perle ?
    .note = « Quatre permutations : les lectures de sa roue. »
grow-opened =
    .says = Quatre permutations. Le fil passe une fois par les { $total }.
    .asks = Écrivez { $symbol }, le dernier symbole, après l’une d’elles. Comment appelle-t-on cela ?
    .note = « Le nom d’une perle. »
grow-joined =
    .says = Un nom de perle, à cinq symboles. Chaque permutation devient donc une perle.
    .asks = Que devient chaque ancienne perle ?
    .note = « Un anneau. » Montrez-en un, sans le numéroter.
grow-levelled =
    .says =
        Un anneau de perles, ou { TERM("1-anneau") }. Chaque ancien anneau devient un anneau d’anneaux : un
        { TERM("2-anneau") }.
grow-task =
    .says = Il nous faut toutes les permutations de cinq symboles.
    .asks = À deux : prenez-en une, tournez sa roue pour finir par { $symbol }. Cette perle y est-elle ?
    .note = Mettez la classe au défi d’en trouver une qui manque. Puis demandez pourquoi personne n’y arrive.
    .key = { grow-found.says }
grow-found =
    .says =
        Toujours. En tournant, { $ordering } donne { $name }, et l’ancien mot contenait { $old }, comme toute
        permutation. Aucune ne manque.
grow-flag = sa perle
grow-ordering = Permutation
grow-find = Voir sa perle

length-bead =
    .says =
        Dans le mot, { $letters } devient une perle entière. Ses { WORDS($overlap, form: "feminine") } dernières lettres
        étaient partagées avec { $next }.
    .asks = Est-ce encore possible ?
    .note = Regardez le début et la fin de { $grown }.
length-overlaps =
    .says = Oui : la perle commence et finit par { $letters }. L’ancien mot avait { $before } lettres.
    .asks = Et le nouveau, si chaque permutation grandit ainsi ?
    .note = Demandez combien de lettres gagne une permutation, et combien il y a de permutations.
length-five =
    .says =
        Les { $permutations } permutations gagnent chacune { WORDS($gain, form: "feminine") } lettres : on arrive à
        { $after }.
    .asks = Quelle longueur pour six symboles ?
    .note = Il faut connaître le nombre de permutations de cinq symboles. On trouve { $next }.
length-six =
    .says =
        Les { $permutations } permutations gagnent chacune { WORDS($gain, form: "feminine") } lettres : on arrive à
        { $after }.
    .note = La longueur vaut donc toujours 1! + 2! + … + n!.
length-any =
    .says = Le mot pour { WORDS($n) } symboles a { $length } lettres.
length-term =
    .before = ancien mot
    .gained = permutations × lettres

fold-open =
    .says = Revoici nos { $length } lettres pour quatre symboles.
    .asks = Si on plie le mot en deux, quelles lettres se font face ?
    .note = Faites comparer ses deux bouts.
fold-folded =
    .says = Les mêmes, d’un bout à l’autre. Le mot se lit pareil à l’envers : c’est un palindrome.
    .note =
        Il le reste en grandissant : une permutation et son reflet donnent deux perles qui sont le reflet l’une de
        l’autre.
fold-exit =
    .says = Le mot pour six symboles s’obtient de même.
    .asks = Quelle perle contient { $ordering } ? Pourquoi est-elle dans le mot ?
    .answer =
        On tourne sa roue pour finir par { $last } : { $name }. Le mot pour cinq contenait { $old }, qui est devenue
        cette perle.
    .note = Erreur fréquente : mettre le dernier symbole à la fin sans faire tourner le reste.
