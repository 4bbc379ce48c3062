#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "scene/scene.h"

namespace bspwalk::bench {

/// Loads the model in scenes/`name` of the folder that BSPWALK_SHARED names.
Scene load_shared(const std::string& name);
std::string shared_model_path(const std::string& name);
std::string shared_path(const std::string& relative);

/// The least time of `runs` runs of each piece of work. They take turns, so that a slow spell of
/// the machine falls on all alike.
std::vector<double> best_seconds(int runs, std::initializer_list<std::function<void()>> works);

double geometric_mean(std::span<const double> values);

void report(const std::string& what, double value);
/// Prints a figure beside its target.
void report_at_most(const std::string& what, double value, double target);
void report_at_least(const std::string& what, double value, double target);

/// Runs one of main.cpp's jobs in a process of its own, so that its memory can be measured and its
/// time limited. Returns the numbers that it printed, or nothing if it did not finish.
std::optional<std::vector<double>> run_job(const std::vector<std::string>& job, int seconds);

/// The most memory that this process has held.
double peak_bytes();

}  // namespace bspwalk::bench
