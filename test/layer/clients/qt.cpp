/*
 * Paints a scene in each of QPainter's 11 blend modes with the OpenGL engine and with the raster
 * engine, and compares them.
 *
 *   layer-qt [--gles] [ROW.png]                 also saves what OpenGL drew
 *   layer-qt [--gles] --page TIMES [PAGE.png]   paints a page of text instead, and times it;
 *                                               it saves the page, or compares it with one saved
 *   layer-qt --picture OUT WITHOUT.png WITH.png puts two such rows above the raster engine's
 */
#include <QtGui>
#include <cstdio>
#include <ctime>

namespace
{

constexpr int SIDE = 96, TOLERANCE = 4;

const struct {
    QPainter::CompositionMode mode;
    const char *name;
} modes[] = {
    {QPainter::CompositionMode_Multiply, "Multiply"},
    {QPainter::CompositionMode_Screen, "Screen"},
    {QPainter::CompositionMode_Overlay, "Overlay"},
    {QPainter::CompositionMode_Darken, "Darken"},
    {QPainter::CompositionMode_Lighten, "Lighten"},
    {QPainter::CompositionMode_ColorDodge, "ColorDodge"},
    {QPainter::CompositionMode_ColorBurn, "ColorBurn"},
    {QPainter::CompositionMode_HardLight, "HardLight"},
    {QPainter::CompositionMode_SoftLight, "SoftLight"},
    {QPainter::CompositionMode_Difference, "Difference"},
    {QPainter::CompositionMode_Exclusion, "Exclusion"},
};
constexpr int MODE_COUNT = sizeof modes / sizeof *modes;

QFont font(int size)
{
    QFont made("DejaVu Sans");
    made.setPixelSize(size);
    made.setStyleStrategy(QFont::NoSubpixelAntialias);
    return made;
}

QImage backdrop()
{
    QImage image(SIDE, SIDE, QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            image.setPixel(x, y, qRgb(30 + 2 * x, 210 - x - y / 2, 40 + 2 * y));
    return image;
}

/* The edges lie between pixels, where the two engines agree on what is covered. */
void paint(QPaintDevice *device, QPainter::CompositionMode mode)
{
    QPainter painter(device);
    painter.drawImage(0, 0, backdrop());
    painter.setCompositionMode(mode);
    painter.fillRect(6, 6, 40, 36, QColor(200, 120, 40));
    painter.drawImage(QPoint(52, 6), backdrop(), QRect(4, 50, 38, 36));

    /* A path with a hole goes through the stencil buffer. */
    QPainterPath frame;
    frame.addRect(26, 22, 46, 30);
    frame.addRect(36, 30, 26, 14);
    painter.fillPath(frame, QColor(60, 90, 170, 200));

    /* A run of text is one strip, whose glyphs' boxes overlap. */
    QFont letters = font(30);
    letters.setBold(true);
    letters.setLetterSpacing(QFont::AbsoluteSpacing, -1);
    painter.setFont(letters);
    painter.setPen(QColor(170, 60, 110));
    painter.drawText(4, 84, "AVfj");
}

QImage by_raster(QPainter::CompositionMode mode)
{
    QImage image(SIDE, SIDE, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::black);
    paint(&image, mode);
    return image;
}

QImage by_opengl(QPainter::CompositionMode mode)
{
    QOpenGLFramebufferObject target(SIDE, SIDE, QOpenGLFramebufferObject::CombinedDepthStencil);
    target.bind();
    QOpenGLPaintDevice device(SIDE, SIDE);
    paint(&device, mode);
    return target.toImage().convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

int greatest_difference(const QImage &a, const QImage &b)
{
    int greatest = 0;
    for (qsizetype i = 0; i < a.sizeInBytes(); i++)
        greatest = std::max(greatest, std::abs(a.constBits()[i] - b.constBits()[i]));
    return greatest;
}

/* 24 lines of 84 glyphs and 12 shapes, all in Multiply. */
void paint_page(QPaintDevice *device, const QImage &paper)
{
    static const QString words =
        "The quick brown fox jumps over a lazy dog, while five wizards "
        "vex AVATAR's jolly staff of office. ";
    QPainter painter(device);
    painter.drawImage(0, 0, paper);
    painter.setCompositionMode(QPainter::CompositionMode_Multiply);
    for (int i = 0; i < 12; i++) {
        const QRect place(30 + 100 * i, 40 + 50 * i, 130, 90);
        QPainterPath shape;
        i % 2 ? shape.addEllipse(place) : shape.addRect(place);
        painter.fillPath(shape, QColor(250 - 9 * i, 220, 110 + 11 * i));
    }
    painter.setFont(font(22));
    painter.setPen(QColor(120, 50, 110));
    for (int line = 0; line < 24; line++) {
        QString text;
        for (int at = 7 * line, glyphs = 0; glyphs < 84; at++) {
            text += words[at % words.size()];
            glyphs += text.back() != ' ';
        }
        painter.drawText(16, 32 + 29 * line, text);
    }
}

/* The time is that of all threads, since llvmpipe fills pixels on its own. */
int time_page(QOpenGLFunctions *gl, int times, const QString &path)
{
    const QImage paper = backdrop().scaled(1280, 720);
    QOpenGLFramebufferObject target(paper.size(), QOpenGLFramebufferObject::CombinedDepthStencil);
    target.bind();
    QOpenGLPaintDevice device(paper.size());
    std::vector<double> taken;
    for (int i = 0; i < std::max(times, 1); i++) {
        const std::clock_t start = std::clock();
        paint_page(&device, paper);
        gl->glFinish();
        taken.push_back(1e3 * double(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::sort(taken.begin(), taken.end());
    std::printf("%.2f ms a page\n", taken[taken.size() / 2]);
    if (path.isEmpty())
        return 0;
    const QImage drawn = target.toImage().convertToFormat(QImage::Format_RGB32);
    const QImage saved = QImage(path).convertToFormat(QImage::Format_RGB32);
    if (saved.size() != drawn.size())
        return drawn.save(path) ? 0 : 2;
    const int difference = greatest_difference(drawn, saved);
    std::printf("the page is off by %d\n", difference);
    return difference <= TOLERANCE ? 0 : 1;
}

int compose(const QString &path, const QString &without, const QString &with)
{
    constexpr int GAP = 4, LINE = 24;
    const char *const titles[] = {"OpenGL engine, without the layer",
                                  "OpenGL engine, under slblend run", "Raster engine"};
    const QImage rows[] = {QImage(without), QImage(with)};
    QImage picture(MODE_COUNT * (SIDE + GAP) + GAP, 3 * (LINE + SIDE) + LINE, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    for (int i = 0; i < MODE_COUNT; i++) {
        const int x = GAP + i * (SIDE + GAP);
        painter.setFont(font(13));
        for (int row = 0; row < 3; row++) {
            const int y = LINE + row * (LINE + SIDE);
            painter.drawImage(
                x, y, row < 2 ? rows[row].copy(i * SIDE, 0, SIDE, SIDE) : by_raster(modes[i].mode));
            if (i == 0)
                painter.drawText(x, y - 6, titles[row]);
        }
        painter.drawText(QRect(x, picture.height() - LINE, SIDE, LINE), Qt::AlignCenter,
                         modes[i].name);
    }
    return !rows[0].isNull() && !rows[1].isNull() && picture.save(path) ? 0 : 2;
}

} // namespace

int main(int argc, char **argv)
{
    QGuiApplication application(argc, argv);
    QStringList arguments = application.arguments().mid(1);
    if (arguments.size() == 4 && arguments[0] == "--picture")
        return compose(arguments[1], arguments[2], arguments[3]);
    QSurfaceFormat format;
    if (arguments.removeOne("--gles"))
        format.setRenderableType(QSurfaceFormat::OpenGLES);
    QOffscreenSurface surface;
    surface.setFormat(format);
    surface.create();
    QOpenGLContext context;
    context.setFormat(format);
    if (!context.create() || !context.makeCurrent(&surface)) {
        std::puts("there is no OpenGL");
        return 2;
    }
    std::printf("%s\n", context.functions()->glGetString(GL_VERSION));
    if (arguments.value(0) == "--page")
        return time_page(context.functions(), arguments.value(1).toInt(), arguments.value(2));
    QImage row(MODE_COUNT * SIDE, SIDE, QImage::Format_RGB32);
    int right = 0;
    for (int i = 0; i < MODE_COUNT; i++) {
        const QImage drawn = by_opengl(modes[i].mode);
        const int difference = greatest_difference(drawn, by_raster(modes[i].mode));
        std::printf("%-10s off by %d\n", modes[i].name, difference);
        right += difference <= TOLERANCE;
        QPainter(&row).drawImage(i * SIDE, 0, drawn);
    }
    std::printf("%d of %d modes are within %d of the raster engine\n", right, MODE_COUNT,
                TOLERANCE);
    if (!arguments.isEmpty() && !row.save(arguments[0]))
        return 2;
    return right == MODE_COUNT ? 0 : 1;
}
