#include "process.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>

#include "base/error.h"
#include "base/files.h"

namespace bspwalk::testing {

Process::Process(std::vector<std::string> command, const std::filesystem::path& folder,
                 const std::string& display) {
  static int started = 0;
  output_ = folder / fmt::format(".{}.out", ++started);
  errors_ = folder / fmt::format(".{}.err", started);
  write_file(output_, "");
  write_file(errors_, "");
  command.insert(command.begin(),
                 {"env", "DISPLAY=" + display, "XDG_CONFIG_HOME=" + (folder / ".config").string(),
                  "XDG_CACHE_HOME=" + (folder / ".cache").string(),
                  "XDG_DATA_HOME=" + (folder / ".data").string()});
  std::vector<char*> arguments(command.size() + 1);
  for (std::size_t i = 0; i < command.size(); ++i) arguments[i] = command[i].data();

  id_ = fork();
  if (id_ < 0) throw Error("cannot start a process");
  if (id_ > 0) return;
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  dup2(open(output_.c_str(), O_WRONLY), STDOUT_FILENO);
  dup2(open(errors_.c_str(), O_WRONLY), STDERR_FILENO);
  if (chdir(folder.c_str()) == 0) execvp(arguments[0], arguments.data());
  _exit(127);
}

Process::~Process() {
  if (exit_status()) return;
  kill(id_, SIGTERM);
  waitpid(id_, nullptr, 0);
}

std::optional<int> Process::exit_status() {
  int status = 0;
  if (!exit_status_ && waitpid(id_, &status, WNOHANG) == id_) {
    exit_status_ = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }
  return exit_status_;
}

std::string Process::output() const {
  return read_file(output_, 1 << 24);
}

std::string Process::errors() const {
  return read_file(errors_, 1 << 24);
}

double Process::resident_megabytes() const {
  double pages = 0;
  std::ifstream("/proc/" + std::to_string(id_) + "/statm") >> pages >> pages;
  return pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / (1 << 20);
}

long Process::times_scheduled() const {
  std::ifstream status(fmt::format("/proc/{}/status", id_));
  long switches = 0;
  for (std::string word; status >> word;) {
    long count = 0;
    if (word.ends_with("ctxt_switches:") && status >> count) switches += count;
  }
  if (switches == 0) throw Error("the process has no scheduling record");
  return switches;
}

}  // namespace bspwalk::testing
