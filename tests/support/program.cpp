#include "support/program.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <stdexcept>

#include "support/temporary_folder.h"

namespace bspwalk::testing {

std::string program_path() {
  const char* other = std::getenv("BSPWALK_PROGRAM");
  return other ? other : BSPWALK_PROGRAM;
}

Outcome run_command(const std::vector<std::string>& command) {
  const TemporaryFolder folder;
  // The user's own settings, views and cache are neither read nor written.
  std::vector<std::string> isolated{"env", "XDG_CONFIG_HOME=" + folder / "config",
                                    "XDG_DATA_HOME=" + folder / "data",
                                    "XDG_CACHE_HOME=" + folder / "cache"};
  isolated.insert(isolated.end(), command.begin(), command.end());
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, 1, (folder / "out").c_str(), O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_addopen(&actions, 2, (folder / "err").c_str(), O_WRONLY | O_CREAT, 0600);
  std::vector<char*> words;
  words.reserve(isolated.size() + 1);
  for (std::string& word : isolated) words.push_back(word.data());
  words.push_back(nullptr);

  pid_t child = 0;
  const int error = posix_spawnp(&child, words[0], &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error("cannot run " + command[0]);
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), folder.read("out"),
          folder.read("err")};
}

Outcome run_program(const std::vector<std::string>& arguments,
                    const std::vector<std::string>& environment) {
  std::vector<std::string> command{"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY"};
  command.insert(command.end(), environment.begin(), environment.end());
  command.push_back(program_path());
  command.insert(command.end(), arguments.begin(), arguments.end());
  return run_command(command);
}

std::vector<std::string> with_mock_driver(std::vector<std::string> settings) {
  settings.emplace_back("LD_PRELOAD=" BSPWALK_MOCK_DRIVER);
  return settings;
}

}  // namespace bspwalk::testing
