package org.respan.workbench.internal.help;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;

/** The pictures of the page that is shown. Each is painted over one character that holds its place. */
final class ManualPictures {
    private final StyledText widget;
    private final Path folder;
    private final Map<String, Optional<Image>> byAddress = new HashMap<>();

    ManualPictures(StyledText widget, Path folder) {
        this.widget = widget;
        this.folder = folder;
        widget.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                GlyphMetrics size = event.style.metrics;
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.drawImage(image, 0, 0, image.getBounds().width, image.getBounds().height, event.x,
                        event.y + event.ascent - size.ascent, size.width, size.ascent);
            }
        });
        widget.addListener(SWT.Dispose, event -> clear());
    }

    /** The style of a picture's place, no wider than the room; empty unless the manual's folder has the picture. */
    Optional<StyleRange> place(String address, int room) {
        return byAddress.computeIfAbsent(address, this::load).map(image -> {
            int width = Math.min(room, image.getBounds().width);
            StyleRange style = new StyleRange();
            style.metrics = new GlyphMetrics(image.getBounds().height * width / image.getBounds().width, 0, width);
            style.data = image;
            return style;
        });
    }

    private Optional<Image> load(String address) {
        try {
            return Optional.of(new Image(widget.getDisplay(), new ImageData(folder + "/" + address)));
        } catch (SWTException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Frees them, once the widget has another text. */
    void clear() {
        byAddress.values().forEach(image -> image.ifPresent(Image::dispose));
        byAddress.clear();
    }
}
