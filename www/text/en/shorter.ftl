### The search for a word of 872 letters, in the last lesson and in Compare. The "old word" is the construction's.

shorter-idea =
    The old word's { TERM("1-rings") } all keep { $last } last.
    Keeping another symbol last opens new ways between beads.
shorter-credit = Robin Houston first beat the old word in 2014. Greg Egan inspired our way of searching.
shorter-another = Find another
shorter-from-start = Show how

## In Compare, each step says what has happened and asks what the next will show.

shorter-trunk-says =
    The old word for six symbols has { $oldLength } letters. Its first { TERM("2-ring") } is our trunk:
    { $trunkBeads } beads in { $trunkLength } letters. Must the thread finish a bead before it goes on to another?
shorter-detour-says =
    No. A detour leaves a bead part-way, goes round { WORDS($detourBeads) } new beads and comes back.
    That adds { $cost } letters. How many detours and letters for { $otherBeads } more beads?
# The sum has no-break spaces.
shorter-sum = { $trunkLength } + { $detours } × { $cost } = { $length }
shorter-tree-says =
    Detours can hang on detours. The search found { $detours } that bring each bead once:
    { shorter-sum } letters, against { $oldLength }. Where is the one letter saved?
shorter-why-says =
    { CAPITAL(WORDS($stageDetours)) } detours cost { $stageCost } letters, as a { TERM("2-ring") } does:
    { $wayIn } to step in, and { $within } inside.
    But the old word's middle step costs { $middle }, and the new word never takes it.

## The tree, and the word that it gives

shorter-trunk = trunk
shorter-tree-title =
    { $count ->
        [0] The trunk
        [one] The trunk and { $count } detour
       *[other] The trunk and { $count } detours
    }
shorter-tree-key = A dot is a bead. Each detour brings four more.
shorter-tree =
    { $count ->
        [one] A tree of { $count } detour that hangs on the trunk
       *[other] A tree of { $count } detours that hang on the trunk and on each other
    }
shorter-old-title = The old word, half written
shorter-valid = ✓ Valid: { number-of-letters }
shorter-incomplete = ✗ Incomplete: { number-of-letters }
shorter-word = The word that was found
shorter-copy = Copy
shorter-check = Open in Check

## One detour, close up

detour-picture = The thread leaves a bead of the trunk, goes round four new beads, and comes back to finish it
detour-host = one trunk bead
# The letters that a step adds.
detour-adds = +{ $count }
# In a new bead: the letters that finish it.
detour-inside = +{ $count } inside
detour-sum =
    { $steps } × { $stepLength } + { $rests } × { $restLength }
    = { $written } letters
    in place of { $replaced }: { $cost } more

## The tables that add up the letters

ledger-old-word = old word
ledger-new-word = new word
ledger-total = letters
ledger-product = { $count } × { $each } =
ledger-sum = { $one } + { $other } =
ledger-steps = Steps from ordering to ordering
ledger-step = step
ledger-start = start
ledger-stages = Letters for each { $beads } beads
ledger-beads = beads
ledger-trunk = the trunk
