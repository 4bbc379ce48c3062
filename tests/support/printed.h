#pragma once

#include <gtest/gtest.h>

#include <sstream>
#include <string>
#include <vector>

#include "geometry/point.h"

// Reading what the program prints.
namespace bspwalk::testing {

inline Point point_after(const std::string& flag, const std::string& line) {
  std::istringstream numbers(line.substr(line.find(flag) + flag.size() + 1));
  Point point(0);
  char comma = 0;
  EXPECT_TRUE(numbers >> point.x >> comma >> point.y >> comma >> point.z) << line;
  return point;
}

/// One step of a transcript.
struct Told {
  std::string number;
  std::string title;
  std::string words;
  std::string picture;
};

inline std::vector<Told> steps_in(const std::string& transcript) {
  std::vector<Told> steps;
  std::istringstream lines(transcript);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("## ")) {
      const std::size_t space = line.find(' ', 3);
      steps.push_back({line.substr(3, space - 3), line.substr(space + 1)});
    } else if (line.starts_with("    ")) {
      steps.back().picture = line;
    } else if (!line.empty() && std::isupper(line.front())) {
      steps.back().words = line;
    }
  }
  return steps;
}

}  // namespace bspwalk::testing
