### The faults that Rust finds, by their codes. The command line and the library have their own English for them.

# Those of a check follow "It cannot be checked:". A $text is what was typed.
fault =
    .symbols-none = "{ LETTERS($text) }" has no symbols: give from 1 to { $most }.
    .symbols-group = "{ LETTERS($text) }" lists { LETTERS($group) }: each symbol must be one character.
    .symbols-too-many = "{ LETTERS($text) }" has { $count } symbols: give at most { $most }.
    .symbols-twice = "{ LETTERS($text) }" has { LETTERS($symbol) } twice: each symbol must differ.
    .symbols-oversized = "{ LETTERS($text) }" has a symbol of over { $most } bytes: replace it.
    .symbols-invisible = "{ LETTERS($text) }" has an invisible character: each symbol must show.
    .symbols-joining = "{ LETTERS($text) }" has { LETTERS($symbol) }, which joins its neighbour: replace it.
    .permutation-stray =
        "{ LETTERS($text) }" has { LETTERS($character) }: a permutation has each of { LETTERS($symbols) } exactly once.
    .permutation-twice =
        "{ LETTERS($text) }" has { LETTERS($symbol) } twice:
        a permutation has each of { LETTERS($symbols) } exactly once.
    .permutation-lacks =
        "{ LETTERS($text) }" lacks { LETTERS($symbol) }: a permutation has each of { LETTERS($symbols) } exactly once.
    .range =
        { $what ->
            [index] index { $value } is out of range:
           *[other] { $value } is out of range:
        } for n = { $n } it runs from { $first } to { $last }.
    .check-format =
        { $format ->
           *[xz] it is an xz archive:
            [zip] it is a zip archive:
            [bzip2] it is a bzip2 archive:
            [zstd] it is a zstd archive:
            [seven-zip] it is a 7z archive:
            [tar] it is a tar archive:
            [nested-gzip] it is gzip within gzip:
            [pdf] it is a PDF:
            [rich-text] it is rich text:
            [utf32] it is UTF-32:
        } unpack it first, or save the word as plain text or gzip.
    .check-damaged = the { $format } data is damaged or cut short.
    .check-binary = it holds binary data, not text: save the word as plain text or gzip.
    .check-empty = it holds no word: it is empty.
    .check-only-comments = it holds no word: it has only comments.
    .check-only-labels = it holds no word, only labels or prose, starting with “{ $label }”.
    .check-stray =
        line { $line }, column { $column }: "{ LETTERS($character) }" is not one of the symbols { LETTERS($symbols) }.
    .check-encoding =
        line { $line }, column { $column }: a character that is not valid UTF-8 or UTF-16
        is not one of the symbols { LETTERS($symbols) }.
    .check-rounded =
        line { $line }: a spreadsheet has rounded the word to the number { $number }, and its letters are lost:
        format the cell as text, and enter the word again.
    .check-padded =
        line { $line }: a spreadsheet has kept only { $kept } digits of { $number }, and put zeros for the rest:
        format the cell as text, and enter the word again.
    .check-no-attempt = line { $line } has no word where the lines beside it have one: “{ $text }”.
    .check-too-much-text =
        up to line { $line } there is over { $mebibytes } MiB of text with no word in it:
        give only the lines that have the words.
    .check-ambiguous-line = it is ambiguous: line { $line } could be one word, or more than one.
    .check-ambiguous-lines = it is ambiguous: lines { $first } to { $last } could be one word, or more than one.
    .check-too-large =
        the word has { $n } symbols, and the limit is { $limit } here:
        a check takes a bit of memory for each of the n! permutations.
    .check-mismatch = n is { $n } but there are { $count } symbols: make them agree.
    .check-memory = there is not enough memory for the { $bytes } bytes that the check needs.
