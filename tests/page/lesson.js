// The lesson's screens in order: what a link calls each, its title, the presses of a clicker that finish it, and what
// it then says.

export const SCREENS = [
  [1, "The puzzle", 9, "9 letters, 6 of 6 orderings, 1 wasted. You have them all, and no word is shorter"],
  [2, "A bead", 3, "4123 makes four"],
  [3, "Overlap", 2, "the most is n−2 = 2"],
  ["name", "A bead's name", 2, "Put the name's first letter just before its last letter"],
  [4, "A 1-ring", 3, "We are stuck, with 12 of the 24 orderings"],
  ["stuck", "Stuck!", 4, "2134 is new"],
  [5, "Rings of rings", 3, "Stuck again, with 60 of the 120 orderings"],
  ["leading", "Leading beads", 2, "one level up, the letter stops one place sooner"],
  ["twice", "Two rings close at once", 4, "431 lands mirrored, as 134"],
  ["rule", "The mirror-shift", 2, "One letter is its own mirror image"],
  [6, "The forgotten bead", 2, "four moves to reach the same 23145"],
  [7, "The whole algorithm", 5, "The word has 33 letters. The memory is 6 numbers"],
  [8, "A palindrome", 3, "3124312 meets 2134213"],
  [9, "How long is it?", 2, "= 4,037,913"],
  [10, "Is it the shortest?", 3, "93,928,268,313 letters"],
  ["shorter", "Find the shortest word", 3, "Five detours cost 145 letters"],
].map(([id, title, presses, outcome]) => ({ id, title, presses, outcome, link: `view=learn&screen=${id}` }));

/** A link to the start of each screen, and one to its end. */
export const STARTS_AND_ENDS = SCREENS.flatMap(({ link }) => [link, `${link}&step=99`]);
