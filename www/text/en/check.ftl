### The Check tab.

check-title = Check a word
check-paste = Paste a word, or a class's list
check-check = Check
check-choose = Choose a file
# It follows the button "Choose a file".
check-drop = or drop one here: text or gzip. It stays on this computer.
check-example = Try an example
# The labels of the example's attempts. They must have no digits.
check-example-team =
    .red = Red
    .blue = Blue
    .green = Green
    .gold = Gold
check-examples =
    .ours = Ours, 153 letters
    .chaffin = Ben Chaffin's, 153
    .egan = Greg Egan's, 154
    .shorter = Six symbols, 872
    .list = A class's list
check-letters = Its letters
check-options = Options
check-option =
    .n = Number of symbols
    .symbols = Symbols
# In an option's field while it is empty.
check-automatic = automatic
check-reading = How lines make words
check-reading-is =
    .auto = Automatic
    .lines = One to a line
    .wrapped = One wrapped
check-waiting = Is it a superpermutation? Give a word on up to 12 symbols, and see what it holds and how it is built.
# It stands in place of a file's name, as the $source below.
check-pasted = The pasted text
check-progress = Checking { $source }: { $done } of { $size }

## What cannot be checked. The causes that Rust finds are in faults.ftl.

# The $cause of task-failed.check.
check-unreadable = it may be a folder, or have changed since it was chosen.
check-advice =
    .chooseReading = Say which it is, or put a line with # between the words.
    .splitLine = If it is more than one, give each a line of its own.
    .giveSymbols = If there is a word in it, say what its symbols are.
    .removeStray = Remove it, or say what the symbols are.
    .fillRow = Add the word, or start the line with # to skip it.
check-read-as-lines = Read each line as a word
check-read-as-one-word = Read it as one word
check-give-symbols = Give the symbols

## Many words

# The $source is a file's name, or check-pasted. The $kinds are a list of the counts below.
check-summary =
    { $count ->
        [one] { $source } holds { $count } word: { $kinds }.
       *[other] { $source } holds { $count } words: { $kinds }.
    }
check-words =
    .valid = { $count } valid
    .incomplete = { $count } incomplete
    .unreadable = { $count } unreadable
check-attempts = Attempts
# It stands for the label of an attempt that has none.
check-line = Line { $line }
check-size = n = { $n }, { number-of-letters }
check-lacks = Missing:
check-is =
    .valid = ✓ Valid
    .shortest = ★ Valid, shortest
    .incomplete = ✗ Incomplete
    .unreadable = ! Not read
# It follows the first few missing permutations.
check-and-more = and { $more } more
check-listed-in-part = Only { $count } attempts are listed. The others are counted above.
check-echo = What was read as letters
check-echo-cut = Only the start of the text is shown.

## One word

check-valid =
    { $n ->
        [one] ✓ A superpermutation on { $n } symbol
       *[other] ✓ A superpermutation on { $n } symbols
    }
check-incomplete =
    { $missing ->
        [one] ✗ Incomplete: { $missing } permutation missing
       *[other] ✗ Incomplete: { $missing } permutations missing
    }
check-symbols = Symbols
check-first-missing = First missing
check-length = Length
check-palindrome = Palindrome
check-yes = yes
check-no = no
check-wasted = Wasted letters
check-repeats = Repeats
check-against-ours = Against this construction
check-against-table = Against the shortest known, { DATETIME($date, dateStyle: "long") }
# Its length is so many letters away, $by, from the $other word's length.
check-against =
    .same = the same as { $other }
    .shorter = { $by } shorter than { $other }
    .longer = { $by } longer than { $other }
check-against-but-incomplete =
    .same = the same as { $other }, but incomplete
    .shorter = { $by } shorter than { $other }, but incomplete
    .longer = { $by } longer than { $other }, but incomplete
# The table ages, so a word that beats it is not called a record.
check-beats-table = { $by } shorter than our table of that date, which has { $other }. { records-current }
check-read-as = Read as
check-read-on-line = a word on line { $line }
check-read-wrapped = one word wrapped over lines { $first } to { $last }

## Its map

check-opening = Only the first { $count } letters are drawn.
