### The page where no script runs, and what a search engine reads. The build writes these into the file.

still-description = Voyez comment se construit une superpermutation, perle après perle.
still-idea =
    Une superpermutation est un mot qui contient toutes les permutations de quelques symboles, c’est-à-dire tous leurs
    ordres. Voici celles de quatre symboles, enfilées en perles. Chaque perle commence par les lettres qui finissent la
    précédente. Encadrées en jaune, elles ne figurent qu’une fois dans le mot.
still-word = mot
still-picture = { $beads } perles se raccordent pour former le mot { $letters }

still-no-scripts =
    Ceci n’est qu’une image fixe, car les scripts ne s’exécutent pas ici, comme dans l’app Fichiers d’un iPad ou dans
    certains aperçus. Déposez ce fichier sur un site web et ouvrez son adresse. Sur un ordinateur, vous pouvez aussi le
    télécharger et l’ouvrir d’un double-clic.
still-elsewhere = Téléchargez le fichier et ouvrez-le d’un double-clic, ou déposez-le sur un autre site.
still-policy =
    Ceci n’est qu’une image fixe, car la politique de sécurité de ce site interdit le script ou les styles de la page.
    { still-elsewhere }
still-wasm-policy =
    Ceci n’est qu’une image fixe, car la politique de sécurité de ce site interdit WebAssembly. { still-elsewhere } Le
    responsable du site peut l’autoriser avec 'wasm-unsafe-eval'.
still-wasm-off =
    Ceci n’est qu’une image fixe, car WebAssembly est désactivé dans ce navigateur. Dans Safari, désactivez le mode
    Isolement pour ce site. Sur un ordinateur de l’établissement, demandez à son administrateur d’autoriser le JIT
    JavaScript pour cette page, ou essayez un autre navigateur.
still-old =
    Ceci n’est qu’une image fixe, car ce navigateur est trop ancien pour décompresser et exécuter la page. Il faut au
    moins Chrome ou Edge 111, Firefox 121 ou Safari 16.4.
still-damaged = Ceci n’est qu’une image fixe, car le fichier est endommagé ou incomplet. Téléchargez-le à nouveau.
still-failed =
    Ceci n’est qu’une image fixe, car la page n’a pas pu démarrer. Le navigateur manque peut-être de mémoire : fermez
    quelques onglets, puis actualisez.
