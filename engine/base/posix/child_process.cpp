// The parent's side of a ChildJob, for Linux.

#include "base/child_process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/auxv.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <cstring>
#include <optional>
#include <system_error>
#include <vector>

#include "base/posix/child_protocol.h"

namespace bspwalk {
namespace {

[[noreturn]] void throw_cannot_start(int code) {
  throw Error("a process cannot be started: " + std::generic_category().message(code));
}

/// The link itself serves once the file has been replaced, but under Valgrind it leads astray.
std::string own_program() {
  constexpr const char* link = "/proc/self/exe";
  std::error_code error;
  const std::filesystem::path file = std::filesystem::read_symlink(link, error);
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  if (error) return reinterpret_cast<const char*>(getauxval(AT_EXECFN));
  return std::filesystem::exists(file, error) ? file.string() : link;
}

/// Starts `words` with none of this process's files or signal settings, but for `pipe`.
int spawn(pid_t& id, std::vector<std::string> words, int pipe) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, pipe, child::reply_descriptor);
  for (int standard = 0; standard < child::reply_descriptor; ++standard) {
    posix_spawn_file_actions_addopen(&files, standard, "/dev/null", O_RDWR, 0);
  }
  posix_spawn_file_actions_addclosefrom_np(&files, child::reply_descriptor + 1);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  std::vector<char*> arguments(words.size() + 1);
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  const int error = posix_spawn(&id, arguments[0], &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

/// The parent's hold on a child. Letting go ends the child.
class Child {
 public:
  explicit Child(std::vector<std::string> words) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_cannot_start(errno);
    pipe_ = ends[0];
    const int error = spawn(id_, std::move(words), ends[1]);
    close(ends[1]);
    if (error == 0) return;
    close(pipe_);
    throw_cannot_start(error);
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    close(pipe_);
    if (waitpid(id_, nullptr, WNOHANG) != 0) return;
    kill(id_, SIGKILL);
    while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  /// Waits a moment for more of the reply. Returns false at its end.
  bool receive(std::string& reply) const {
    pollfd request{.fd = pipe_, .events = POLLIN};
    if (poll(&request, 1, 10) <= 0) return true;
    std::array<char, 1 << 16> block;
    const ssize_t count = read(pipe_, block.data(), block.size());
    if (count > 0) reply.append(block.data(), count);
    return count > 0 || (count < 0 && errno == EINTR);
  }

 private:
  pid_t id_ = 0;
  int pipe_ = -1;
};

/// What a child has said so far.
struct Reply {
  double input_megabytes = 0;
  std::optional<child::Record> ending;
  std::string text;  ///< What follows the records taken.

  void take_records() {
    while (!ending && text.size() >= sizeof(child::Record)) {
      child::Record record;
      std::memcpy(&record, text.data(), sizeof record);
      text.erase(0, sizeof record);
      if (record.kind != child::Record::Kind::input) ending = record;
      if (!ending) input_megabytes += static_cast<double>(record.bytes) / child::megabyte;
    }
  }
  bool ends_with(child::Record::Kind kind) const {
    return ending && ending->kind == kind && ending->bytes == text.size();
  }
};

Reply await_reply(const Child& process, const ChildLimits& limits, const Progress& progress) {
  Reply reply;
  double seconds = 0;
  for (auto last = std::chrono::steady_clock::now(); process.receive(reply.text);) {
    progress.throw_if_cancelled();
    reply.take_records();
    const auto now = std::chrono::steady_clock::now();
    // A long step means that the whole program was suspended.
    seconds += std::min(std::chrono::duration<double>(now - last).count(), 0.5);
    last = now;
    const double allowed = limits.seconds + limits.seconds_per_megabyte * reply.input_megabytes;
    if (seconds > allowed)
      throw ChildFailure(fmt::format("took more than {:.0f} seconds", allowed));
  }
  return reply;
}

}  // namespace

std::string ChildJob::run(const std::string& argument, const ChildLimits& limits,
                          const Progress& progress) const {
  if (!child::can_be_served()) throw std::logic_error("main must call ChildJob::serve_if_child");
  Reply reply = await_reply(Child({own_program(), child::marker, name_, std::to_string(getpid()),
                                   fmt::format("{}", limits.megabytes),
                                   fmt::format("{}", limits.megabytes_per_megabyte), argument}),
                            limits, progress);
  using enum child::Record::Kind;
  if (reply.ends_with(returned)) return std::move(reply.text);
  if (reply.ends_with(threw)) throw Error(reply.text);
  if (!reply.ends_with(out_of_memory)) throw ChildFailure("crashed");
  throw ChildFailure(
      fmt::format("ran out of memory (its limit was {:.0f} MB)",
                  limits.megabytes + limits.megabytes_per_megabyte * reply.input_megabytes));
}

}  // namespace bspwalk
