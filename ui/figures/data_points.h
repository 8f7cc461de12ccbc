#pragma once

#include "core/data/table.h"
#include "engine/plot/figure.h"

/// What the plots of the Data view share.
namespace epi {

/// An empty plot over the table's times.
Figure overTime(const Table& table, const std::string& name, const RichText& title, const std::string& identity);

/// The rows as points. A long table is thinned to the lowest and highest of each stretch, which draw the same line.
Polyline pointsOf(std::span<const double> times, std::span<const double> values);

/// As marks while they can be told apart, and otherwise as a thin line. `table` says how times are written.
void addPoints(Figure& figure, const Table& table, const Polyline& points, Colour colour,
               Mark::Shape shape = Mark::Shape::Dot);

} // namespace epi
