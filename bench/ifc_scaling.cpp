#include <fmt/core.h>

#include <charconv>

#include "base/files.h"
#include "harness.h"
#include "import/import.h"
#include "sections.h"
#include "support/temporary_folder.h"

namespace bspwalk::bench {
namespace {

/// The file's entities over and over, each time under new ids, so that nothing is shared.
std::string repeated(std::string_view text, std::size_t times) {
  const std::size_t first = text.find("DATA;") + 5;
  const std::size_t end = text.rfind("ENDSEC;");
  std::string all(text.substr(0, first));
  for (std::size_t copy = 0; copy < times; ++copy) {
    for (std::size_t at = first; at < end;) {
      const std::size_t mark = std::min(text.find('#', at), end - 1);
      all += text.substr(at, mark + 1 - at);
      std::size_t id = 0;
      const auto [stop, error] = std::from_chars(&text[mark + 1], &text[end], id);
      if (error == std::errc()) all += std::to_string(id + copy * 1'000'000);
      at = static_cast<std::size_t>(stop - text.data());
    }
  }
  return all += text.substr(end);
}

}  // namespace

void ifc_job(JobArguments arguments) {
  Progress progress;
  const double before = peak_bytes();
  const double seconds = best_seconds(1, {[&] { import_scene(arguments[0], progress); }})[0];
  fmt::print("{} {}\n", seconds, peak_bytes() - before);
}

void ifc_scaling() {
  fmt::print(
      "| Copies of | MB | Load, s | Peak bytes for each in the file | Time over a tenth's | "
      "Memory over a tenth's |\n|---|--:|--:|--:|--:|--:|\n");
  const testing::TemporaryFolder folder;
  for (const char* name : {"fzk-haus", "ifc4-house"}) {
    const std::string text = read_file(shared_model_path(name), 1 << 30);
    const auto load = [&](std::size_t times) {
      const std::string path = folder.write("copies.ifc", repeated(text, times));
      std::vector<double> best{HUGE_VAL};
      for (int round = 0; round < 3; ++round) {
        const auto result = run_job({"ifc", path}, 600);
        if (!result) throw Error("the copies could not be read");
        best = std::min(best, *result);
      }
      best.push_back(static_cast<double>(std::filesystem::file_size(path)));
      return best;
    };
    const std::size_t times = 1 + 10'000'000 / text.size();
    const std::vector<double> small = load(times);
    const std::vector<double> large = load(10 * times);
    fmt::print("| {} | {:.0f} | {:.1f} | {:.1f} | {:.1f} | {:.1f} |\n", name, large[2] / 1e6,
               large[0], large[1] / large[2], large[0] / small[0], large[1] / small[1]);
  }
}

}  // namespace bspwalk::bench
