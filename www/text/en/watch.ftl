### The Watch tab: its menu, its player, and the way to any bead.

watch-show = Show
watch-keep = Find and save
watch-close = Close: { $panel }
watch-go-to = Go to…
watch-save = Save word…
watch-save-picture = Save picture…
watch-panel =
    .algorithm = Algorithm
    .word = { tape-region }

## The player

player-region = Player
# These two have room for about 6 letters.
player-play = Play
player-pause = Pause
player-start = Start of the word
player-previous-boundary = Previous ring boundary
player-previous-bead = Previous bead
player-previous-phase = Previous phase
player-next-phase = Next phase
player-next-bead = Next bead
player-next-boundary = Next ring boundary
player-end = End of the word
player-loop = Loop
# The slider's name.
player-scrubber = Bead
player-slower = Slower
player-faster = Faster
player-speed =
    { $speed ->
        [0.25] ¼×
        [0.5] ½×
       *[other] { $speed }×
    }
player-speed-label = Speed: { player-speed }
player-at = Bead { $number } of { $total }
player-at-briefly = Bead { $number }
player-found =
    { $total ->
        [one] { $count } of { $total } ordering
       *[other] { $count } of { $total } orderings
    }
player-found-briefly =
    { $count ->
        [one] { $count } ordering
       *[other] { $count } orderings
    }

## What a screen reader hears when the player comes to rest, before the sentence that is in sight

heard-playing = Playing.
heard-phase = { $phase }.
heard-first-bead = { player-at }.
heard-step = { player-at }. { $title }, { step-picture }.
heard-ending = { ending-title }.

## Go to

go-title = Go to
go-bead = Bead
go-letter = Letter position
go-permutation = Permutation
go-range = from 1 to { $most }
go-example = such as { LETTERS($example) }
go-to-bead = Go to bead
go-to-letter = Go to letter
go-find = Find it
go-whole = The whole word has { save-scale }
