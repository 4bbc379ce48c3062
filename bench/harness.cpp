#include "harness.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <sstream>

#include "base/stopwatch.h"
#include "import/import.h"
#include "support/program.h"
#include "support/shared_scenes.h"

namespace bspwalk::bench {

std::string shared_path(const std::string& relative) {
  const char* folder = std::getenv("BSPWALK_SHARED");
  if (!folder) throw UsageError("set BSPWALK_SHARED to the folder that holds scenes/");
  return std::filesystem::path(folder) / relative;
}

std::string shared_model_path(const std::string& name) {
  return testing::model_in(shared_path("scenes/" + name));
}

Scene load_shared(const std::string& name) {
  Progress progress;
  return import_scene(shared_model_path(name), progress);
}

std::vector<double> best_seconds(int runs, std::initializer_list<std::function<void()>> works) {
  std::vector<double> best(works.size(), HUGE_VAL);
  for (int run = 0; run < runs; ++run) {
    auto least = best.begin();
    for (const auto& work : works) {
      const Stopwatch stopwatch;
      work();
      *least = std::min(*least, stopwatch.seconds());
      ++least;
    }
  }
  return best;
}

double geometric_mean(std::span<const double> values) {
  double sum = 0;
  for (const double value : values) sum += std::log(value);
  return std::exp(sum / static_cast<double>(values.size()));
}

void report(const std::string& what, double value) {
  fmt::print("- {}: {:.4g}\n", what, value);
}

void report_at_most(const std::string& what, double value, double target) {
  fmt::print("- {}: {:.4g} (at most {}){}\n", what, value, target,
             value <= target ? "" : " MISSED");
}

void report_at_least(const std::string& what, double value, double target) {
  fmt::print("- {}: {:.4g} (at least {}){}\n", what, value, target,
             value >= target ? "" : " MISSED");
}

std::optional<std::vector<double>> run_job(const std::vector<std::string>& job, int seconds) {
  std::vector<std::string> command{"timeout", std::to_string(seconds),
                                   std::filesystem::read_symlink("/proc/self/exe"), "--job"};
  command.insert(command.end(), job.begin(), job.end());
  const testing::Outcome outcome = testing::run_command(command);
  if (outcome.status != 0) return std::nullopt;
  std::istringstream numbers(outcome.out);
  return std::vector<double>(std::istream_iterator<double>(numbers), {});
}

double peak_bytes() {
  std::ifstream status("/proc/self/status");
  std::string word;
  while (status >> word && word != "VmHWM:") continue;
  double kibibytes = 0;
  status >> kibibytes;
  return 1024 * kibibytes;
}

}  // namespace bspwalk::bench
