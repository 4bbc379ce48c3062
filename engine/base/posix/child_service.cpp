// The child's side of a ChildJob, for Linux.

#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <map>
#include <new>

#include "base/child_process.h"
#include "base/posix/child_protocol.h"

namespace bspwalk {
namespace {

using child::Record;

bool main_serves_jobs = false;

std::map<std::string_view, ChildJob::Work>& known_jobs() {
  static std::map<std::string_view, ChildJob::Work> jobs;
  return jobs;
}

double address_space_bytes() {
  double pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages * static_cast<double>(sysconf(_SC_PAGESIZE));
}

void send_bytes(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(child::reply_descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) _exit(1);
    if (count > 0) bytes.remove_prefix(count);
  }
}

void send_record(Record record) {
  send_bytes({reinterpret_cast<const char*>(&record), sizeof record});
}

[[noreturn]] void end_with(Record::Kind kind, std::string_view text = {}) {
  send_record({kind, text.size()});
  send_bytes(text);
  _exit(0);
}

[[noreturn]] void serve(ChildJob::Work work, const std::string& argument, double megabytes,
                        double megabytes_per_megabyte) noexcept {
  std::set_new_handler([] { end_with(Record::Kind::out_of_memory); });
  double allowed = address_space_bytes() + megabytes * child::megabyte;
  rlimit outer{};
  getrlimit(RLIMIT_AS, &outer);
  const CountInput count_input = [&](std::uintmax_t bytes) {
    send_record({Record::Kind::input, bytes});
    allowed += megabytes_per_megabyte * static_cast<double>(bytes);
    const rlimit limit{std::min(static_cast<rlim_t>(allowed), outer.rlim_cur), outer.rlim_max};
    setrlimit(RLIMIT_AS, &limit);
  };
  count_input(0);
  try {
    end_with(Record::Kind::returned, work(argument, count_input));
  } catch (const std::bad_alloc&) {
    end_with(Record::Kind::out_of_memory);
  } catch (const std::exception& error) {
    end_with(Record::Kind::threw, error.what());
  }
}

}  // namespace

bool child::can_be_served() {
  return main_serves_jobs;
}

ChildJob::ChildJob(const char* name, Work work) : name_(name) {
  known_jobs()[name] = work;
}

void ChildJob::serve_if_child(int count, char** arguments) {
  main_serves_jobs = true;
  if (count != child::argument_count || std::string_view(arguments[1]) != child::marker) return;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const auto job = known_jobs().find(arguments[2]);
  if (job == known_jobs().end() || std::to_string(getppid()) != arguments[3]) _exit(1);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  serve(job->second, arguments[6], std::strtod(arguments[4], nullptr),
        std::strtod(arguments[5], nullptr));
}

}  // namespace bspwalk
