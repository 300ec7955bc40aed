package org.outrider.web.learn;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.Stream;
import org.outrider.classroom.room.Room;
import org.outrider.network.InputException;
import org.outrider.web.ui.Ui;

/** A room's QR code, link and code, and what the server needs before phones can use them. */
final class JoinCard extends Div {
    private final Room room;
    private final Image qr = new Image();
    private final Anchor link = new Anchor();
    private final TextField address = new TextField("Address for phones");
    private final Paragraph warning = Ui.text(
            "note warning",
            "Phones cannot use this address: it works only on this computer. You can still try the room in another window.");

    JoinCard(Room room, String serverAddress) {
        this.room = room;
        addClassName("join-card");
        qr.setAlt("QR code of the link to this room");
        link.setTarget(AnchorTarget.BLANK);
        warning.setVisible(false);
        address.setManualValidation(true);
        address.setWidthFull();
        address.setHelperText("Change it if students know this computer by another name.");
        address.addValueChangeListener(
                change -> Ui.attempt(address, () -> show(PhoneAddress.parse(change.getValue()))));
        OrderedList needs = new OrderedList(Stream.of(
                        "Start Outrider with --server.address=0.0.0.0, so that it listens on the network. It then asks you"
                                + " to set up an account. Students need none.",
                        "Put the phones on the same network as this computer. Campus and guest Wi-Fi often keep devices"
                                + " apart; a hotspot or a travel router works, even with no internet.",
                        "Let the server’s port through this computer’s firewall.")
                .map(ListItem::new)
                .toArray(ListItem[]::new));
        add(
                qr,
                Ui.div(
                        "join-text",
                        new Span("Scan the code, or go to"),
                        link,
                        new Span("and enter"),
                        Ui.span("room-code", room.code())),
                warning,
                new Details("What phones need", needs, address));
        addAttachListener(attach -> getElement()
                .executeJs("return document.baseURI")
                .then(
                        String.class,
                        page -> address.setValue(PhoneAddress.guess(page, serverAddress, PhoneAddress::ofMachine)
                                .base())));
    }

    private void show(PhoneAddress server) {
        String direct = server.joinPage() + "/" + room.code();
        link.setHref(direct);
        link.setText(server.joinPage().replaceFirst("^http://", ""));
        qr.setSrc("data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg(direct).getBytes(StandardCharsets.UTF_8)));
        warning.setVisible(server.isThisMachine());
    }

    private static String svg(String text) {
        BitMatrix modules;
        try {
            modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
        } catch (WriterException e) {
            throw new InputException("That address is too long for a QR code.", e);
        }
        StringBuilder path = new StringBuilder();
        int size = modules.getWidth();
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                path.append(modules.get(x, y) ? "M" + x + " " + y + "h1v1h-1z" : "");
            }
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + size + " " + size
                + "' shape-rendering='crispEdges'><rect width='100%' height='100%' fill='#fff'/><path d='" + path
                + "'/></svg>";
    }
}
