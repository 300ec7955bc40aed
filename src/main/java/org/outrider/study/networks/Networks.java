package org.outrider.study.networks;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.examples.Examples;
import org.outrider.formats.json.Json;
import org.outrider.formats.stored.StoredNetwork;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.study.MissingException;
import org.outrider.study.StoredNames;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.study.sharing.Permissions;
import org.outrider.study.storage.Blobs;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The stored networks, and the cache through which everyone shares them. A stored network never changes. Anyone may read
 * an example, and any other network only its owner and those who may read a study on it.
 */
@Service
public class Networks {
    /** Keeps any number of tiny networks from counting as nothing. */
    private static final int MIN_WEIGHT = 1000;

    private static final String EXAMPLE = "example-";
    private static final String READABLE = "(networks.owner_id is null or networks.owner_id = :user or exists"
            + " (select 1 from studies where studies.network_id = networks.id and " + Permissions.READABLE + "))";

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Blobs blobs;
    private final CurrentUser user;
    private final LoadingCache<String, LoadedNetwork> cache;

    Networks(
            JdbcClient database,
            TransactionTemplate transaction,
            Blobs blobs,
            CurrentUser user,
            @Value("${outrider.network-cache-links}") int cacheLinks) {
        this.database = database;
        this.transaction = transaction;
        this.blobs = blobs;
        this.user = user;
        // A network over the whole budget would be dropped at once, and loaded again for every click.
        this.cache = Caffeine.newBuilder()
                .maximumWeight(cacheLinks)
                .weigher((String id, LoadedNetwork loaded) -> Math.min(
                        cacheLinks * 9 / 10,
                        Math.max(MIN_WEIGHT, loaded.network().linkCount())))
                .build(this::load);
    }

    public LoadedNetwork get(String id) {
        requireReadable(id);
        return cache.get(id);
    }

    public Optional<NetworkEntry> find(String id) {
        return database.sql("select * from networks where id = :id and " + READABLE)
                .param("id", StoredNames.storable(id))
                .param("user", user.find().map(Account::id).orElse(""))
                .query(Networks::read)
                .optional();
    }

    /** Views ask for their network many times a click, so this spares the query where it can. */
    public void requireReadable(String id) {
        boolean open = (!user.isTeamMode() || id.startsWith(EXAMPLE)) && cache.getIfPresent(id) != null;
        if (!open && find(id).isEmpty()) {
            throw new MissingException("network");
        }
    }

    /** The newest first. */
    public List<NetworkEntry> list() {
        return database.sql("select * from networks where " + READABLE + " order by created_at desc")
                .param("user", user.get().id())
                .query(Networks::read)
                .list();
    }

    /** Stores the example on first use, so that its link ids outlive changes to the importer. */
    public synchronized LoadedNetwork getExample(Examples example) {
        String id = EXAMPLE + example.id();
        if (find(id).isEmpty()) {
            ImportedNetwork imported = example.read();
            try {
                cache.put(id, store(id, example.title(), imported, true));
            } catch (DuplicateKeyException storedByAnotherServer) {
                return get(id);
            }
        }
        return get(id);
    }

    /** Refuses while any study uses the network. */
    public void delete(String id) {
        requireReadable(id);
        try {
            transaction.executeWithoutResult(status -> {
                if (database.sql("delete from networks where id = ? and owner_id = ?")
                                .params(id, user.get().id())
                                .update()
                        == 0) {
                    throw new ForbiddenException("Only the person who imported this network can delete it.");
                }
                blobs.delete(id);
            });
        } catch (DataIntegrityViolationException e) {
            throw new InputException(
                    "Some studies use this network, yours or copies that others made. Delete them first.", e);
        }
        cache.invalidate(id);
    }

    /** Joins the caller's transaction, which may yet roll back, so the result is not cached. */
    public LoadedNetwork store(String id, String name, ImportedNetwork imported, boolean example) {
        Network network = imported.network();
        var summary = new NetworkEntry.Summary(network.nodeCount(), network.linkCount(), example);
        transaction.executeWithoutResult(status -> {
            database.sql("insert into networks (id, owner_id, name, summary, created_at) values (?, ?, ?, ?, ?)")
                    .params(Arrays.asList(
                            id,
                            example ? null : user.get().id(),
                            name,
                            Json.writeVersioned(summary),
                            IdsAndTimes.now()))
                    .update();
            try {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                StoredNetwork.write(imported, bytes);
                blobs.write(id, new ByteArrayInputStream(bytes.toByteArray()), Long.MAX_VALUE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return new LoadedNetwork(new NetworkEntry(id, name, summary), imported);
    }

    private LoadedNetwork load(String id) throws IOException {
        NetworkEntry entry = database.sql("select * from networks where id = ?")
                .param(id)
                .query(Networks::read)
                .optional()
                .orElseThrow(() -> new MissingException("network"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        blobs.read(id, bytes);
        return new LoadedNetwork(entry, StoredNetwork.read(new ByteArrayInputStream(bytes.toByteArray())));
    }

    private static NetworkEntry read(ResultSet row, int number) throws SQLException {
        return new NetworkEntry(
                row.getString("id"),
                row.getString("name"),
                Json.readVersioned(row.getString("summary"), NetworkEntry.Summary.class));
    }
}
