#include "ui/export/svg_writer.h"

#include <QBuffer>
#include <QPaintEngine>
#include <QPainterPath>
#include <QXmlStreamWriter>

#include <span>

namespace epi {
namespace {

constexpr double millimetresPerInch = 25.4;

QString svgNumbers(std::initializer_list<double> values) {
    QStringList parts;
    for (const double value : values)
        parts << QString::number(value, 'g', 6);
    return parts.join(' ');
}

/// XML cannot hold control characters or these two non-characters, even escaped.
QString fitForXml(QString text) {
    text.removeIf([](QChar c) { return c.unicode() < ' ' || c.unicode() >= 0xfffe; });
    return text;
}

/// All of the font's families are named, because the reader's machine may lack the first.
QString familiesOf(const QFont& font) {
    return "'" + font.families().join("', '") + (font.styleHint() == QFont::Serif ? "', serif" : "', sans-serif");
}

} // namespace

class SvgWriter::Engine : public QPaintEngine {
public:
    Engine()
        : QPaintEngine(AllFeatures &
                       ~(PatternBrush | RadialGradientFill | ConicalGradientFill | PerspectiveTransform)) {}

    [[nodiscard]] const QByteArray& bytes() const { return bytes_; }
    [[nodiscard]] Type type() const override { return SVG; }
    /// Each element reads the painter's state for itself.
    void updateState(const QPaintEngineState& /*state*/) override {}

    bool begin(QPaintDevice* device) override {
        const double unit = millimetresPerInch / device->logicalDpiX();
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(0);
        xml_.writeStartDocument();
        xml_.writeStartElement("svg");
        xml_.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
        xml_.writeAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
        xml_.writeAttribute("width", svgNumbers({device->width() * unit}) + "mm");
        xml_.writeAttribute("height", svgNumbers({device->height() * unit}) + "mm");
        xml_.writeAttribute("viewBox", QString("0 0 %1 %2").arg(device->width()).arg(device->height()));
        xml_.writeTextElement("title", "epiphase");
        xml_.writeStartElement("g");
        return true;
    }

    bool end() override {
        xml_.writeEndDocument();
        return true;
    }

    void drawPath(const QPainterPath& path) override {
        QString outline;
        QPointF start;
        for (int index = 0; index < path.elementCount(); ++index) {
            const QPainterPath::Element element = path.elementAt(index);
            outline += element.isMoveTo() ? 'M' : element.isLineTo() ? 'L' : element.isCurveTo() ? 'C' : ' ';
            outline += svgNumbers({element.x, element.y});
            const bool last = index + 1 == path.elementCount() || path.elementAt(index + 1).isMoveTo();
            if (element.isMoveTo())
                start = element;
            else if (last && start == QPointF(element))
                outline += 'Z';
        }
        beginShape("path", painter()->brush(), path.fillRule());
        xml_.writeAttribute("d", outline);
    }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QStringList corners;
        for (const QPointF& point : std::span(points, count))
            corners << svgNumbers({point.x(), point.y()});
        const bool open = mode == PolylineMode;
        beginShape(open ? "polyline" : "polygon", open ? QBrush() : painter()->brush(),
                   mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
        xml_.writeAttribute("points", corners.join(' '));
    }

    using QPaintEngine::drawEllipse;
    void drawEllipse(const QRectF& box) override {
        beginShape("ellipse", painter()->brush(), Qt::WindingFill);
        writeNumbers(
            {{"cx", box.center().x()}, {"cy", box.center().y()}, {"rx", box.width() / 2}, {"ry", box.height() / 2}});
    }

    void drawPixmap(const QRectF& place, const QPixmap& pixmap, const QRectF& part) override {
        drawImage(place, pixmap.toImage(), part, Qt::AutoColor);
    }

    void drawImage(const QRectF& place, const QImage& image, const QRectF& part,
                   Qt::ImageConversionFlags /*flags*/) override {
        QBuffer png;
        image.copy(part.toAlignedRect()).save(&png, "PNG");
        followTransform();
        xml_.writeEmptyElement("image");
        writeNumbers({{"x", place.x()}, {"y", place.y()}, {"width", place.width()}, {"height", place.height()}});
        xml_.writeAttribute("preserveAspectRatio", "none");
        xml_.writeAttribute("xlink:href", "data:image/png;base64," + png.data().toBase64());
    }

    void drawTextItem(const QPointF& baseline, const QTextItem& item) override {
        const QFont font = painter()->font();
        const double size =
            font.pixelSize() > 0 ? font.pixelSize() : font.pointSizeF() * paintDevice()->logicalDpiY() / 72;
        followTransform();
        xml_.writeStartElement("text");
        writeNumbers({{"x", baseline.x()}, {"y", baseline.y()}, {"font-size", size}});
        xml_.writeAttribute("font-family", familiesOf(font));
        if (font.bold())
            xml_.writeAttribute("font-weight", "bold");
        if (font.italic())
            xml_.writeAttribute("font-style", "italic");
        writeColour("fill", "fill-opacity", painter()->pen().color());
        xml_.writeAttribute("xml:space", "preserve");
        xml_.writeCharacters(fitForXml(item.text()));
        xml_.writeEndElement();
    }

private:
    void writeNumbers(std::initializer_list<std::pair<const char*, double>> attributes) {
        for (const auto& [name, value] : attributes)
            xml_.writeAttribute(name, svgNumbers({value}));
    }

    void writeColour(const char* name, const char* opacityName, const QColor& colour) {
        xml_.writeAttribute(name, colour.name());
        if (const double opacity = colour.alphaF() * painter()->opacity(); opacity < 1)
            writeNumbers({{opacityName, opacity}});
    }

    /// Elements with the same transform share a group.
    void followTransform() {
        const QTransform now = painter()->combinedTransform();
        if (std::exchange(transform_, now) == now)
            return;
        xml_.writeEndElement();
        xml_.writeStartElement("g");
        xml_.writeAttribute("transform",
                            "matrix(" + svgNumbers({now.m11(), now.m12(), now.m21(), now.m22(), now.dx(), now.dy()}) +
                                ")");
    }

    /// Returns the value by which a fill refers to it.
    QString writeGradient(const QLinearGradient& gradient) {
        const QString id = "gradient" + QString::number(++gradients_);
        xml_.writeStartElement("defs");
        xml_.writeStartElement("linearGradient");
        xml_.writeAttribute("id", id);
        xml_.writeAttribute("gradientUnits", "userSpaceOnUse");
        writeNumbers({{"x1", gradient.start().x()},
                      {"y1", gradient.start().y()},
                      {"x2", gradient.finalStop().x()},
                      {"y2", gradient.finalStop().y()}});
        for (const auto& [offset, colour] : gradient.stops()) {
            xml_.writeEmptyElement("stop");
            writeNumbers({{"offset", offset}});
            writeColour("stop-color", "stop-opacity", colour);
        }
        xml_.writeEndElement();
        xml_.writeEndElement();
        return "url(#" + id + ")";
    }

    void beginShape(const char* element, const QBrush& brush, Qt::FillRule rule) {
        followTransform();
        const bool graded = brush.style() == Qt::LinearGradientPattern;
        const QString fill = graded ? writeGradient(*static_cast<const QLinearGradient*>(brush.gradient())) : "none";
        xml_.writeEmptyElement(element);
        if (graded || brush.style() == Qt::NoBrush)
            xml_.writeAttribute("fill", fill);
        else
            writeColour("fill", "fill-opacity", brush.color());
        if (brush.style() != Qt::NoBrush && rule == Qt::OddEvenFill)
            xml_.writeAttribute("fill-rule", "evenodd");
        if (const QPen pen = painter()->pen(); pen.style() != Qt::NoPen)
            writeStroke(pen);
    }

    void writeStroke(const QPen& pen) {
        const double width = pen.widthF() > 0 ? pen.widthF() : 1;
        writeColour("stroke", "stroke-opacity", pen.color());
        writeNumbers({{"stroke-width", width}});
        if (pen.isCosmetic())
            xml_.writeAttribute("vector-effect", "non-scaling-stroke");
        if (pen.capStyle() != Qt::FlatCap)
            xml_.writeAttribute("stroke-linecap", pen.capStyle() == Qt::RoundCap ? "round" : "square");
        if (pen.joinStyle() == Qt::RoundJoin || pen.joinStyle() == Qt::BevelJoin)
            xml_.writeAttribute("stroke-linejoin", pen.joinStyle() == Qt::RoundJoin ? "round" : "bevel");
        if (pen.style() == Qt::SolidLine)
            return;
        // Qt measures dashes in widths of the pen.
        QStringList dashes;
        for (const double length : pen.dashPattern())
            dashes << svgNumbers({length * width});
        xml_.writeAttribute("stroke-dasharray", dashes.join(','));
        writeNumbers({{"stroke-dashoffset", pen.dashOffset() * width}});
    }

    QByteArray bytes_;
    QXmlStreamWriter xml_{&bytes_};
    QTransform transform_;
    int gradients_ = 0;
};

SvgWriter::SvgWriter(QSize size, int dotsPerInch)
    : size_(size), dotsPerInch_(dotsPerInch), engine_(std::make_unique<Engine>()) {}

SvgWriter::~SvgWriter() = default;

QByteArray SvgWriter::bytes() const {
    return engine_->bytes();
}

QPaintEngine* SvgWriter::paintEngine() const {
    return engine_.get();
}

int SvgWriter::metric(PaintDeviceMetric metric) const {
    switch (metric) {
    case PdmWidth: return size_.width();
    case PdmHeight: return size_.height();
    case PdmWidthMM: return qRound(size_.width() * millimetresPerInch / dotsPerInch_);
    case PdmHeightMM: return qRound(size_.height() * millimetresPerInch / dotsPerInch_);
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY: return dotsPerInch_;
    case PdmDepth: return 32;
    case PdmNumColors: return std::numeric_limits<int>::max();
    case PdmDevicePixelRatio: return 1;
    default: return QPaintDevice::metric(metric);
    }
}

} // namespace epi
