### The faults that Rust finds, by their codes. The command line and the library have their own English for them.

fault =
    .symbols-none = « { LETTERS($text) } » n’a aucun symbole : donnez-en de 1 à { $most }.
    .symbols-group = « { LETTERS($text) } » contient { LETTERS($group) } : chaque symbole doit être un seul caractère.
    .symbols-too-many = « { LETTERS($text) } » a { $count } symboles : donnez-en au plus { $most }.
    .symbols-twice =
        « { LETTERS($text) } » contient deux fois { LETTERS($symbol) } : les symboles doivent être distincts.
    .symbols-oversized = « { LETTERS($text) } » a un symbole de plus de { $most } octets : remplacez-le.
    .symbols-invisible = « { LETTERS($text) } » a un caractère invisible : chaque symbole doit se voir.
    .symbols-joining = « { LETTERS($text) } » contient { LETTERS($symbol) }, qui se lie à son voisin : remplacez-le.
    .permutation-stray =
        « { LETTERS($text) } » contient { LETTERS($character) } : une permutation contient une fois et une seule chacun
        des symboles { LETTERS($symbols) }.
    .permutation-twice =
        « { LETTERS($text) } » contient deux fois { LETTERS($symbol) } : une permutation contient une fois et une seule
        chacun des symboles { LETTERS($symbols) }.
    .permutation-lacks =
        « { LETTERS($text) } » ne contient pas { LETTERS($symbol) } : une permutation contient une fois et une seule
        chacun des symboles { LETTERS($symbols) }.
    .range =
        { $what ->
            [index] l’indice { $value } est hors limites :
           *[other] { $value } est hors limites :
        } pour n = { $n }, on va de { $first } à { $last }.
    .check-format =
        { $format ->
           *[xz] c’est une archive xz :
            [zip] c’est une archive zip :
            [bzip2] c’est une archive bzip2 :
            [zstd] c’est une archive zstd :
            [seven-zip] c’est une archive 7z :
            [tar] c’est une archive tar :
            [nested-gzip] c’est un gzip dans un gzip :
            [pdf] c’est un PDF :
            [rich-text] c’est du texte enrichi :
            [utf32] c’est de l’UTF-32 :
        } extrayez d’abord le contenu, ou enregistrez le mot en texte brut ou en gzip.
    .check-damaged = les données { $format } sont endommagées ou tronquées.
    .check-binary = ce sont des données binaires, pas du texte : enregistrez le mot en texte brut ou en gzip.
    .check-empty = il n’y a aucun mot : c’est vide.
    .check-only-comments = il n’y a aucun mot, seulement des commentaires.
    .check-only-labels = il n’y a aucun mot, seulement des noms ou des phrases, à commencer par « { $label } ».
    .check-stray =
        ligne { $line }, colonne { $column } : « { LETTERS($character) } » ne fait pas partie des symboles
        { LETTERS($symbols) }.
    .check-encoding =
        ligne { $line }, colonne { $column } : un caractère non valide en UTF-8 comme en UTF-16 ne fait pas partie des
        symboles { LETTERS($symbols) }.
    .check-rounded =
        ligne { $line } : un tableur a arrondi le mot au nombre { $number }, et ses lettres ont disparu : mettez la
        cellule au format texte, puis ressaisissez le mot.
    .check-padded =
        ligne { $line } : un tableur n’a gardé que { $kept } chiffres de { $number }, et a mis des zéros pour le reste :
        mettez la cellule au format texte, puis ressaisissez le mot.
    .check-no-attempt = la ligne { $line } n’a pas de mot là où ses voisines en ont un : « { $text } ».
    .check-too-much-text =
        jusqu’à la ligne { $line }, il y a plus de { $mebibytes } Mio de texte sans aucun mot : ne donnez que les lignes
        qui contiennent les mots.
    .check-ambiguous-line = c’est ambigu : la ligne { $line } peut former un mot, ou plusieurs.
    .check-ambiguous-lines = c’est ambigu : les lignes { $first } à { $last } peuvent former un mot, ou plusieurs.
    .check-too-large =
        le mot a { $n } symboles, et la limite est ici de { $limit } : il faut un bit de mémoire pour chacune des n!
        permutations.
    .check-mismatch = n vaut { $n }, mais le nombre de symboles est { $count } : accordez les deux.
    .check-memory = la mémoire manque pour les { $bytes } octets que demande la vérification.
