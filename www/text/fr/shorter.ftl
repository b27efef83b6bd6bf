### The search for a word of 872 letters, in the last lesson and in Compare. The "old word" is the construction's.

shorter-idea =
    Dans les { TERM("1-anneaux") } de l’ancien mot, { $last } reste à la fin. Avec un autre symbole à la fin, de
    nouveaux chemins s’ouvrent.
shorter-credit = Robin Houston a battu l’ancien mot le premier, en 2014. Notre recherche s’inspire de Greg Egan.
shorter-another = Autre mot
shorter-from-start = Expliquer

shorter-trunk-says =
    L’ancien mot pour six symboles a { $oldLength } lettres. Son premier { TERM("2-anneau") } est notre tronc :
    { $trunkBeads } perles en { $trunkLength } lettres. Le fil doit-il finir une perle avant de passer à une autre ?
shorter-detour-says =
    Non. Un détour quitte une perle en route, en parcourt { WORDS($detourBeads, form: "feminine") } nouvelles et
    revient. Il ajoute { $cost } lettres. Combien de détours et de lettres pour { $otherBeads } perles de plus ?
shorter-sum = { $trunkLength } + { $detours } × { $cost } = { $length }
shorter-tree-says =
    Un détour peut se greffer sur un autre. On en a trouvé { $detours } qui donnent chaque perle une fois :
    { shorter-sum } lettres, contre { $oldLength }. Où gagne-t-on la lettre ?
shorter-why-says =
    { CAPITAL(WORDS($stageDetours)) } détours coûtent { $stageCost } lettres, comme un { TERM("2-anneau") } : { $wayIn }
    pour entrer, { $within } dedans. Mais le saut du milieu de l’ancien mot en coûte { $middle }, et le nouveau mot
    l’évite.

shorter-trunk = tronc
shorter-tree-title =
    { $count ->
        [0] Le tronc
        [one] Le tronc et { $count } détour
       *[other] Le tronc et { $count } détours
    }
shorter-tree-key = Un point par perle. Chaque détour en ajoute quatre.
shorter-tree =
    { $count ->
        [one] Un arbre de { $count } détour greffé sur le tronc
       *[other] Un arbre de { $count } détours greffés sur le tronc et les uns sur les autres
    }
shorter-old-title = L’ancien mot, à moitié écrit
shorter-valid = ✓ Valide : { number-of-letters }
shorter-incomplete = ✗ Incomplet : { number-of-letters }
shorter-word = Le mot trouvé
shorter-copy = Copier
shorter-check = Ouvrir dans Vérifier

detour-picture = Le fil quitte une perle du tronc, parcourt quatre nouvelles perles, puis revient la finir
detour-host = perle du tronc
detour-adds = +{ $count }
detour-inside = puis +{ $count }
detour-sum =
    { $steps } × { $stepLength } + { $rests } × { $restLength }
    = { $written } lettres
    au lieu de { $replaced }, soit +{ $cost }

ledger-old-word = ancien mot
ledger-new-word = nouveau
ledger-total = lettres
ledger-product = { $count } × { $each } =
ledger-sum = { $one } + { $other } =
ledger-steps = Étapes entre permutations
ledger-step = étape
ledger-start = début
ledger-stages = Lettres par lot de { $beads } perles
ledger-beads = perles
ledger-trunk = le tronc
