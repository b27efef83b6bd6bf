### The faults that Rust finds, by their codes. The command line and the library have their own English for them.

fault =
    .symbols-none = “{ LETTERS($text) }”中没有符号：请给出 1 到 { $most } 个。
    .symbols-group = “{ LETTERS($text) }”中列有 { LETTERS($group) }：每个符号只能是一个字符。
    .symbols-too-many = “{ LETTERS($text) }”有 { $count } 个符号：最多只能有 { $most } 个。
    .symbols-twice = “{ LETTERS($text) }”中 { LETTERS($symbol) } 出现了两次：符号必须各不相同。
    .symbols-oversized = “{ LETTERS($text) }”中有符号超过 { $most } 字节：请换一个。
    .symbols-invisible = “{ LETTERS($text) }”中有不可见字符：每个符号都必须看得见。
    .symbols-joining = “{ LETTERS($text) }”中的 { LETTERS($symbol) } 会与相邻符号连在一起：请换一个。
    .permutation-stray =
        “{ LETTERS($text) }”中有 { LETTERS($character) }：排列应由 { LETTERS($symbols) } 组成，每个恰好一次。
    .permutation-twice =
        “{ LETTERS($text) }”中 { LETTERS($symbol) } 出现了两次：
        排列应由 { LETTERS($symbols) } 组成，每个恰好一次。
    .permutation-lacks =
        “{ LETTERS($text) }”缺少 { LETTERS($symbol) }：排列应由 { LETTERS($symbols) } 组成，每个恰好一次。
    .range =
        { $what ->
            [index] 序号 { $value } 超出范围：
           *[other] { $value } 超出范围：
        }n = { $n } 时，范围是 { $first } 到 { $last }。
    .check-format =
        { $format ->
           *[xz] 这是 xz 压缩包：
            [zip] 这是 zip 压缩包：
            [bzip2] 这是 bzip2 压缩包：
            [zstd] 这是 zstd 压缩包：
            [seven-zip] 这是 7z 压缩包：
            [tar] 这是 tar 归档文件：
            [nested-gzip] 这是 gzip 里又套了 gzip：
            [pdf] 这是 PDF 文件：
            [rich-text] 这是富文本：
            [utf32] 这是 UTF-32 编码：
        }请先解压，或把字符串存为纯文本或 gzip。
    .check-damaged = { $format } 数据已损坏或不完整。
    .check-binary = 这是二进制数据，不是文本：请把字符串存为纯文本或 gzip。
    .check-empty = 没有字符串：内容是空的。
    .check-only-comments = 没有字符串：里面只有注释。
    .check-only-labels = 没有字符串，只有名称或普通文字，开头是“{ $label }”。
    .check-stray =
        第 { $line } 行第 { $column } 列：“{ LETTERS($character) }”不在符号 { LETTERS($symbols) } 之中。
    .check-encoding =
        第 { $line } 行第 { $column } 列：有个字符不是有效的 UTF-8 或 UTF-16，
        不在符号 { LETTERS($symbols) } 之中。
    .check-rounded =
        第 { $line } 行：电子表格把字符串舍入成了数 { $number }，原来的字符已经丢失。
        请把单元格格式设为文本，再重新输入。
    .check-padded =
        第 { $line } 行：电子表格只保留了 { $number } 的前 { $kept } 位，其余都变成了零。
        请把单元格格式设为文本，再重新输入。
    .check-no-attempt = 相邻各行都有字符串，第 { $line } 行却没有：“{ $text }”。
    .check-too-much-text =
        到第 { $line } 行为止，已有超过 { $mebibytes } MiB 的文本不含字符串：
        请只提供有字符串的那些行。
    .check-ambiguous-line = 有歧义：第 { $line } 行可能是一个字符串，也可能是多个。
    .check-ambiguous-lines = 有歧义：第 { $first } 至 { $last } 行可能是一个字符串，也可能是多个。
    .check-too-large =
        字符串用了 { $n } 种符号，这里最多支持 { $limit } 种：
        检验时，n! 个排列各要占一个比特的内存。
    .check-mismatch = n 是 { $n }，符号却有 { $count } 个：请改成一致。
    .check-memory = 内存不足：检验需要 { $bytes } 字节。
