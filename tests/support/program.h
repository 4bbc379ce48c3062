#pragma once

#include <string>
#include <vector>

namespace bspwalk::testing {

/// The path of the built `bspwalk`.
std::string program_path();

struct Outcome {
  int status = 0;  ///< The exit status, or 128 plus the signal that ended it.
  std::string out;
  std::string err;
};

/// Runs `command[0]`, found on PATH, with no shell in between.
Outcome run_command(const std::vector<std::string>& command);

/// Runs the shipped program, with no display. `environment` holds words such as "NAME=value".
Outcome run_program(const std::vector<std::string>& arguments,
                    const std::vector<std::string>& environment = {});

/// The environment that puts tests/mock_driver, with these settings, between program and driver.
std::vector<std::string> with_mock_driver(std::vector<std::string> settings);

}  // namespace bspwalk::testing
