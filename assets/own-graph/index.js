/** @param {import("../page/lesson.js").Lesson} lesson */
export function install(lesson) {
  void lesson;
}
