### The page where no script runs, and what a search engine reads. The build writes these into the file.

still-description = So entsteht eine Superpermutation, Perle für Perle.
still-idea =
    Eine Superpermutation ist ein Wort, das jede Anordnung einiger Symbole enthält. Hier sind alle Anordnungen von
    vier Symbolen als Perlen aufgefädelt. Jede Perle beginnt mit Zeichen, auf die die vorige endet. Sie sind gelb
    umrahmt und stehen im Wort nur einmal.
still-word = Wort
still-picture = { $beads } Perlen überlappen sich zum Wort { $letters }

still-no-scripts =
    Dies ist nur ein Standbild, weil hier keine Skripte laufen, etwa in der App „Dateien“ auf dem iPad oder in
    mancher Dateivorschau. Bitte die Datei auf eine Website legen und ihre Adresse öffnen. Am Computer geht auch:
    herunterladen und doppelklicken.
still-elsewhere = Bitte die Datei herunterladen und doppelklicken oder auf eine andere Website legen.
still-policy =
    Dies ist nur ein Standbild, weil die Sicherheitsrichtlinie dieser Website das Skript oder die Stile der Seite
    verbietet. { still-elsewhere }
still-wasm-policy =
    Dies ist nur ein Standbild, weil die Sicherheitsrichtlinie dieser Website WebAssembly verbietet.
    { still-elsewhere } Wer die Website betreibt, kann es mit 'wasm-unsafe-eval' erlauben.
still-wasm-off =
    Dies ist nur ein Standbild, weil WebAssembly in diesem Browser abgeschaltet ist. In Safari den Blockierungsmodus
    für diese Website ausschalten. Am Schulcomputer die Administration bitten, JavaScript JIT für diese Seite zu
    erlauben, oder einen anderen Browser versuchen.
still-old =
    Dies ist nur ein Standbild, weil dieser Browser zu alt ist, um die Seite zu entpacken und auszuführen. Sie braucht
    mindestens Chrome oder Edge 111, Firefox 121 oder Safari 16.4.
still-damaged =
    Dies ist nur ein Standbild, weil die Datei beschädigt oder unvollständig ist. Bitte noch einmal herunterladen.
still-failed =
    Dies ist nur ein Standbild, weil die Seite nicht starten konnte. Vielleicht fehlt dem Browser Speicher: Bitte
    einige Tabs schließen und neu laden.
