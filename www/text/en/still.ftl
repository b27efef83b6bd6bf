### The page where no script runs, and what a search engine reads. The build writes these into the file.

still-description = See how a superpermutation is built, bead by bead.
still-why = This is only a still picture, because scripts do not run here.
still-advice =
    An iPad's Files app and a course site's file preview never run them. Put this file on a web site, and open its
    address in a current browser. On a computer, you can also download the file and double-click it.
still-idea =
    A superpermutation is one word that holds every ordering of some symbols. Here are all the orderings of four
    symbols, strung as beads. Each bead starts with letters that the one before ends with. Those are framed in
    yellow, and the word has them only once.
# Beside the last row of letters.
still-word = word
still-picture = { $beads } beads overlap to make the word { $letters }
# In place of the advice, where scripts run and the generator does not.
still-no-wasm =
    This browser cannot run Beadwork's generator, which needs WebAssembly with SIMD:
    try Chrome or Edge 111, Firefox 121 or Safari 16.4, or anything later.
