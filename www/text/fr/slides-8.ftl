### Lesson 8: beat it. slides-demo.ftl says how a slide is written.

episodes-start =
    .says = Objectif : { lesson-8.goal } Des fans voulaient voir { WORDS($n) } épisodes dans tous les ordres.
    .asks = Devinez : combien d’épisodes à voir ?
    .note =
        La série est La Mélancolie de Haruhi Suzumiya. Chaque épisode est un symbole : il leur faut une
        superpermutation.
episodes-bound =
    .says =
        En 2011, un fan anonyme compte les lettres perdues et prouve qu’aucun mot ne fait moins que la dernière ligne.
        Le nôtre n’en est pas loin.
    .note = C’est la preuve de la leçon 4, poussée plus loin : au moins n! + (n−1)! + (n−2)! + n − 3 lettres.
episodes-orders = { $count } ordres en tout
episodes-caption = Épisodes à regarder
episodes-row =
    .plain = un ordre après l’autre
    .ours = avec notre mot
    .bound = preuve du fan : au moins
records-small =
    .says = Jusqu’à cinq symboles, notre mot est le plus court. Pour cinq, c’est prouvé par ordinateur.
    .asks = Pour six, peut-on battre { $length } ?
    .note = Faites voter. Benjamin Chaffin a prouvé le minimum de 153 en 2014, en explorant toutes les possibilités.
records-beaten =
    .says = Oui ! En 2014, Robin Houston a trouvé un mot de { $shortest } lettres. À nous d’en trouver un.
    .note = Son article est arXiv:1408.5108. Notre méthode de recherche s’inspire de Greg Egan.

detour-trunk =
    .says =
        Pour six symboles, gardons notre premier { TERM("2-anneau") } : { $trunkBeads } perles en { $trunkLength }
        lettres. C’est le tronc.
detour-opened =
    .says = Ouvrons une de ses perles. Chaque permutation suivante ajoute une lettre.
    .asks = Faut-il finir cette perle avant de passer à une autre ?
    .note = On l’a toujours fait. La leçon 4 a seulement montré que revenir a un coût.
detour-leaves =
    .says =
        Non. Avec { $added }, on entre par { $entry } dans une autre perle, sur un anneau où { $last } reste à la fin.
        { CAPITAL(WORDS($restLength, form: "feminine")) } lettres la finissent.
    .asks = Combien pour la suivante ?
    .note =
        Un rond indique par où l’on entre dans sa perle, et non son nom habituel. Une flèche indique combien de lettres
        elle ajoute.
detour-second =
    .says =
        Pareil : { WORDS($stepLength, form: "feminine") } lettres pour l’atteindre, et
        { WORDS($restLength, form: "feminine") } pour la finir.
detour-last =
    .says = Cela fait { WORDS($detourBeads, form: "feminine") } nouvelles perles, sur un anneau de cinq.
    .asks = Où mènent les { WORDS($stepLength, form: "feminine") } lettres suivantes ?
    .note = La cinquième perle de l’anneau est celle du tronc.
search-task =
    .says = À la perle du tronc, sur sa permutation suivante ! C’est un détour.
    .asks = À deux : combien de lettres ajoute-t-il ? Combien de détours pour les { $otherBeads } autres perles ?
    .note = Certains trouveront { $written }, en oubliant la lettre que le détour remplace.
    .key = { search-sum.says }
search-sum =
    .says = { $written } lettres en remplacent une : { $cost } de plus. Il faut { $detours } détours.
    .asks = Peut-on les placer sans perle en double ?
    .note = Impossible à dire à la main. La page lance la recherche quand vous cliquez.
search-found =
    .says =
        Oui, en greffant des détours sur des détours. Cette page en a trouvé { $detours } et a vérifié les { $length }
        lettres.
    .asks = Peut-on faire encore plus court ?
    .note = « Autre mot » relance la recherche. L’onglet Comparer montre où l’on gagne la lettre.
search-term = détours × lettres

open-nobody =
    .says = Non : { $shortest } est le minimum, prouvé par ordinateur. Mais pour sept symboles, personne ne sait.
    .note =
        Jusqu’à six symboles, les preuves sont écrites en Lean : github.com/jhalfar/superpermutations, dans
        proofs/lean/small.
open-exit =
    .says = Pour sept symboles, personne n’a trouvé de mot de moins de { $shortest } lettres.
    .asks = Que faudrait-il pour être sûr que c’est le minimum ?
    .answer = Une preuve valable pour tous les mots, comme celle des lettres perdues. Chercher en vain ne suffit pas.
    .note = On croyait que 873 était le minimum, jusqu’à ce qu’il soit battu.
