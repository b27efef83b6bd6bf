// What is round every screen of the lesson.

export const learnText = {
  region: "Lesson",
  idea: "The idea",
  words: "What has happened",
  back: "Back",
  watch: "Watch",
  next: "Next",
  onward: "Now try it",
  again: "Start again",
  /** @param {number} index @param {number} of */
  count: (index, of) => `Screen ${index + 1} of ${of}`,
  /** @param {number} index @param {string} title */
  goTo: (index, title) => `${index + 1}: ${title}`,
};
