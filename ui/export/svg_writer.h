#pragma once

#include <QPaintDevice>
#include <QSize>

#include <memory>

namespace epi {

/// A paint device that writes SVG, in which text stays text. It replaces Qt's SVG module, whose source Debian does not
/// always serve for the Windows build. It ignores clipping: plots cut their own lines to the axes.
class SvgWriter : public QPaintDevice {
public:
    SvgWriter(QSize size, int dotsPerInch);
    ~SvgWriter() override;

    /// The file, once the painter has ended.
    [[nodiscard]] QByteArray bytes() const;
    [[nodiscard]] QPaintEngine* paintEngine() const override;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override;

private:
    class Engine;
    QSize size_;
    int dotsPerInch_;
    std::unique_ptr<Engine> engine_;
};

} // namespace epi
