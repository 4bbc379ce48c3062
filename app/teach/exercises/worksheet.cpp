#include "teach/exercises/worksheet.h"

#include <fmt/core.h>

#include <sstream>

#include "core/paper_fonts.h"
#include "core/wrapping.h"
#include "teach/exercises/paper_figures.h"

namespace bspwalk {
namespace {

// In millimetres. All of it also fits on US Letter.
constexpr Point2 a4{210, 297};
constexpr double page_margin = 16;
constexpr double first_row = 31;
constexpr double row_height = 82;
constexpr double plan_side = 76;
constexpr double words_left = page_margin + plan_side + 8;
constexpr double words_width = a4.x - page_margin - words_left;
constexpr std::size_t rows_a_page = 3;

/// Returns the baseline of the line that would follow.
double write_paragraph(paper::Pages& pages, double baseline, const std::string& words,
                       const paper::Type& type) {
  std::istringstream lines(wrapped(words, [&](std::string_view line) {
    return pages.width_of(std::string(line), type) <= words_width;
  }));
  for (std::string line; std::getline(lines, line); baseline += 1.35 * type.size) {
    pages.text({words_left, baseline}, line, type);
  }
  return baseline;
}

void write_heading(paper::Pages& pages, std::uint64_t seed, bool is_key, bool is_first) {
  pages.text({page_margin, 19}, is_key ? "BSP trees: answers" : "BSP trees: exercises", {6, true});
  const paper::Type small{3.2, false, 0.35};
  const std::string which = fmt::format("Seed {}", seed);
  pages.text({a4.x - page_margin - pages.width_of(which, small), 25.5}, which, small);
  if (is_key || !is_first) return;
  pages.text({page_margin, 25.5},
             "Each plan shows upright walls of one height from above. A ruler helps.", small);
  pages.text({words_left + 20, 19}, "Name", small);
  pages.stroke(std::array<Point2, 2>{{{words_left + 30, 19.5}, {a4.x - page_margin, 19.5}}}, {0.2});
}

void leave_room_to_answer(paper::Pages& pages, const Exercise& exercise, double baseline) {
  const paper::Type prompt{3.4, false, 0.35};
  if (exercise.kind == ExerciseKind::eye) {
    return pages.text({words_left, baseline}, "Mark the place with a cross.", prompt);
  }
  pages.text({words_left, baseline}, "Answer", prompt);
  pages.stroke(std::array<Point2, 2>{{{words_left + 14, baseline + 0.5},
                                      {words_left + words_width, baseline + 0.5}}},
               {0.2});
}

void write_exercise(paper::Pages& pages, const Exercise& exercise, std::size_t number, double top,
                    bool is_key) {
  draw_on_paper(pages, exercise, {page_margin, top}, plan_side, is_key);
  pages.text({words_left, top + 4},
             fmt::format("{}. {}", number, name_of(exercise_kinds, exercise.kind)), {4.4, true});
  double baseline = write_paragraph(pages, top + 11, question_of(exercise), {});
  if (is_key) {
    baseline = write_paragraph(pages, baseline + 2, solution_of(exercise), {.is_bold = true});
  } else {
    leave_room_to_answer(pages, exercise, top + plan_side - 1);
  }
  const Point2 room(words_width, top + plan_side - (is_key ? 0 : 10) - baseline);
  if (exercise.kind == ExerciseKind::tree_order ||
      (is_key && exercise.kind == ExerciseKind::build)) {
    draw_tree_on_paper(pages, solved_tree(exercise), {words_left, baseline}, room);
  }
}

}  // namespace

std::string make_worksheet(std::uint64_t seed, bool with_answers) {
  std::vector<Exercise> exercises;
  exercises.reserve(exercise_kinds.size());
  for (const auto& kind : exercise_kinds) exercises.push_back(make_exercise(kind.value, seed));
  const auto draw = [&](paper::Pages& pages) {
    for (const bool is_key : {false, true}) {
      if (is_key && !with_answers) break;
      for (std::size_t i = 0; i < exercises.size(); ++i) {
        const std::size_t row = i % rows_a_page;
        if (row == 0) write_heading(pages, seed, is_key, i == 0);
        write_exercise(pages, exercises[i], i + 1, first_row + row_height * row, is_key);
        if (row + 1 == rows_a_page || i + 1 == exercises.size()) pages.end_page();
      }
    }
  };
  return paper::Pages::pdf(a4, paper_fonts(), draw);
}

}  // namespace bspwalk
