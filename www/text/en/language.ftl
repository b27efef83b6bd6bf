### The language itself, and the choice of one. docs/translating.md says how to add another.
###
### Settle these terms first, and keep to them. Write yours here, in place of the English.
###
###   symbol          one of the n things that are ordered, such as 1, 2 and 3
###   letter          one place in the word, which holds a symbol
###   word            the whole row of letters
###   ordering        the n symbols in some order, which Check calls a permutation
###   bead            2n−1 letters that hold the n rotations of one ordering, like a bead on a thread
###   ring, 1-ring    a cycle of beads; a 2-ring is a cycle of 1-rings
###   overlap         the letters that two beads share
###   mirror-shift    the move from one bead to the next

# In the language itself.
language-name = English
# Whose way of writing numbers, plurals, lists and dates to follow.
language-locale = en-GB
# What stands between two sentences, and where a message goes on in a new line. It is { "" } in a script with no spaces.
language-space = { " " }

language-title = Language
language-choose = Language: { language-name }
# In the chooser, under the languages.
language-notice =
    The translations were made by a language model, and no native speaker has reviewed them yet.
    To correct one, edit its folder in www/text/ of Beadwork's source, and send us the change.
    The file docs/translating.md says how.
