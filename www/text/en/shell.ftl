### What is round every tab: the header, the More menu, the choice of symbols, and Help.

shell-name = Beadwork
shell-window-title = { $tab } · { shell-name }
shell-tabs-label = Sections
# All five share one row on a phone, so together they have room for about 28 letters.
shell-tab =
    .watch = Watch
    .learn = Learn
    .try = Try
    .compare = Compare
    .check = Check
shell-share = Share
shell-present = Present
shell-stop-presenting = Stop presenting
shell-full-screen = Full screen
shell-unblank = The screen is blank. Press any key to bring it back.
shell-more = More
# The heading of a group in the More menu.
shell-page = This page
shell-theme = Dark theme
shell-help = Help
shell-close = Close
shell-cancel = Cancel
shell-copied = Copied
shell-not-copied = Select it and copy by hand
# What is printed on a key.
shell-key-cap =
    .PageUp = PgUp
    .PageDown = PgDn
    .Home = Home
    .End = End

## The symbols

symbols-label = Symbols
# On a small button.
symbols-size = n={ $n }
symbols-more = More symbols, or your own
symbols-size-and-more = { symbols-size }: { symbols-more }
symbols-title = Choose the symbols
symbols-count = Number of symbols, n
symbols-count-hint = from 1 to { $most }
symbols-own = Your own symbols
symbols-own-hint = such as { LETTERS("ABCD") } or 🍎 🍐 🍋
symbols-use-count = Use n
symbols-use-own = Use symbols
symbols-needs-either = This works with { $least } or { $most } symbols.
symbols-needs-range = This works with { $least } to { $most } symbols.
symbols-use = Use { $n } symbols

## Help

help-title = Help
help-terms-title = Words
help-term =
    .word = word
    .bead = bead
    .ring = ring
    .shift = mirror-shift
    .overlap = overlap
help-term-means =
    .word = The superpermutation: one string that holds every ordering of the symbols.
    .bead =
        2n−1 letters that hold the n rotations of one ordering. Its first n letters name it.
        One symbol stays last in every name, and has a round tile.
    .ring =
        A 1-ring is a cycle of beads, a 2-ring a cycle of 1-rings, and so on.
        Its edge is dashed before it opens, heavy while open, and thin once closed.
    .shift =
        The move from one bead to the next, drawn as one stretch of the thread.
        The stretch is thicker for each ring that it leaves. { rule }
    .overlap = The letters that two neighbouring beads share when both are written in full, drawn in yellow.
help-keys-title = Keys
help-key =
    .play = Space
    .bead = ← →
    .phase = Page Up, Page Down
    .boundary = Shift+← Shift+→
    .ends = Home, End
    .speed = − +
    .present = f
    .blank = b .
    .help = ?
help-key-does =
    .play = play or pause
    .bead = one bead
    .phase = one phase, as a clicker does; at the end, fold
    .boundary = one ring boundary
    .ends = start and end
    .speed = slower and faster
    .present = present; in a lesson, the arrows then work as a clicker
    .blank = blank the screen, while presenting
    .help = this help
help-shortcuts = Use the one-character keys (− + f b . ?)
help-credit =
    The construction is Dhruv Ajmera's: “An O(n) Space Construction of Superpermutations”, arXiv:2505.09628.
