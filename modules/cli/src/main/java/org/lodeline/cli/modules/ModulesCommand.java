package org.lodeline.cli.modules;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lodeline.flow.Arguments;
import org.lodeline.flow.Parameter;
import org.lodeline.flow.UsageException;
import org.lodeline.survey.DataException;
import org.lodeline.survey.Message;

/** The command modules. */
public final class ModulesCommand {
    public static final Parameter<List<String>> SITE = Parameter.repeated(
            "site",
            Function.identity(),
            "The address or path of another site's updates.xml, besides the local copy and those of Tools > Plugins.");

    private final Folders folders;
    private final Arguments arguments;
    private final Consumer<Message> out;
    private final List<Installed> installed;
    private final UserModules user;

    private ModulesCommand(Folders folders, Arguments arguments, Consumer<Message> out) {
        this.folders = folders;
        this.arguments = arguments;
        this.out = out;
        installed = Installed.all(folders);
        user = new UserModules(folders);
    }

    /** Takes a verb, and then the names of modules. */
    public static void run(List<String> words, Arguments arguments, Consumer<Message> out) {
        if (words.isEmpty()
                || !List.of("list", "install", "remove").contains(words.get(0))
                || words.get(0).equals("list") != (words.size() == 1)) {
            throw new UsageException("give list, or install or remove and the names of modules");
        }
        Folders folders = Folders.find()
                .orElseThrow(() -> new UsageException("modules are managed through the lodeline launcher; use that"));
        if (words.size() == 1) {
            new ModulesCommand(folders, arguments, out).list();
            return;
        }
        try {
            for (String name : words.subList(1, words.size())) {
                ModulesCommand command = new ModulesCommand(folders, arguments, out);
                if (words.get(0).equals("install")) {
                    command.install(name);
                } else {
                    command.remove(name);
                }
            }
        } catch (IOException e) {
            throw DataException.of(folders.user(), e);
        }
        if (Files.exists(folders.user().resolve("lock"))) {
            out.accept(new Message(true, "A workbench that is running has the change after a restart."));
        }
    }

    private void say(String sentence) {
        out.accept(new Message(false, sentence));
    }

    /** Returns the newest offer of each module. A site of the settings may be out of reach, as at sea. */
    private Map<String, Site.Offer> offers() {
        List<Site.Offer> all = new ArrayList<>();
        arguments.find(SITE).orElse(List.of()).forEach(word -> all.addAll(Site.offers(Site.address(word))));
        for (URI site : Stream.concat(Stream.of(Site.local(folders)), Site.added(folders).stream())
                .toList()) {
            try {
                all.addAll(Site.offers(site));
            } catch (DataException e) {
                out.accept(new Message(true, "Passed over " + e.getMessage() + "."));
            }
        }
        return all.stream()
                .collect(Collectors.toMap(
                        offer -> offer.release().id(),
                        Function.identity(),
                        (one, other) ->
                                one.release().isOlderThan(other.release().version()) ? other : one,
                        TreeMap::new));
    }

    private Optional<Installed> find(String word) {
        return installed.stream()
                .filter(module -> module.release().isCalled(word))
                .findFirst();
    }

    private void list() {
        Map<String, Site.Offer> offers = offers();
        List<Installed> working = Installed.working(installed);
        BiConsumer<Release, String> print = (release, state) -> say(String.format(
                Locale.ROOT, "%-20s %-8s %-10s %s", release.name(), release.version(), state, release.summary()));
        installed.stream()
                .filter(module -> module.release().visible())
                .forEach(module -> print.accept(
                        module.release(),
                        (!working.contains(module) ? "disabled" : module.bundled() ? "bundled" : "installed")
                                + Optional.ofNullable(
                                                offers.get(module.release().id()))
                                        .map(offer -> offer.release().version())
                                        .filter(module.release()::isOlderThan)
                                        .map(version -> "; " + version + " is available")
                                        .orElse("")));
        offers.values().stream()
                .map(Site.Offer::release)
                .filter(release -> release.visible() && find(release.id()).isEmpty())
                .forEach(release -> print.accept(release, "available"));
    }

    private void install(String name) throws IOException {
        Map<String, Site.Offer> offers = offers();
        Release wanted = Stream.concat(
                        offers.values().stream().map(Site.Offer::release),
                        installed.stream().map(Installed::release))
                .filter(release -> release.isCalled(name))
                .findFirst()
                .orElseThrow(
                        () -> new DataException("No site has a module '" + name + "'; see: lodeline modules list"));
        Map<Release, byte[]> nbms = new LinkedHashMap<>();
        Set<Release> disabled = new LinkedHashSet<>();
        gather(wanted.id(), wanted.version(), offers, new HashSet<>(), nbms, disabled);
        if (!nbms.isEmpty()) {
            user.install(nbms);
        }
        nbms.keySet().forEach(release -> say("Installed " + release.name() + " " + release.version() + "."));
        for (Release release : disabled) {
            user.setEnabled(release, true);
            say("Enabled " + release.name() + ".");
        }
        if (nbms.isEmpty() && disabled.isEmpty()) {
            say(wanted.name() + " is installed and up to date.");
        }
    }

    /** Fetches a module unless it is here in at least a version, and likewise all that it needs. */
    private void gather(
            String id,
            String least,
            Map<String, Site.Offer> offers,
            Set<String> seen,
            Map<Release, byte[]> nbms,
            Set<Release> disabled) {
        Optional<Installed> present =
                find(id).filter(module -> !module.release().isOlderThan(least));
        if (Installed.isOfThePlatform(id) || !seen.add(id + " " + least)) {
            return;
        }
        Optional<Site.Offer> offer = Optional.ofNullable(offers.get(id))
                .filter(own -> present.isEmpty() && !own.release().isOlderThan(least));
        Release release = present.map(Installed::release)
                .or(() -> offer.map(Site.Offer::release))
                .orElseThrow(() -> new DataException(
                        "It needs " + id + " " + least + " or later, which no site has; add one with --site"));
        release.needs().forEach((need, version) -> gather(need, version, offers, seen, nbms, disabled));
        offer.ifPresent(own -> nbms.computeIfAbsent(release, any -> own.fetch()));
        present.filter(module -> !module.enabled()).ifPresent(module -> disabled.add(release));
    }

    /** A bundled module is only turned off. A library goes with the last module that needs it. */
    private void remove(String name) throws IOException {
        Installed module = find(name)
                .orElseThrow(() ->
                        new DataException("The module '" + name + "' is not installed; see: lodeline modules list"));
        Release release = module.release();
        List<String> dependents = Installed.working(installed).stream()
                .map(Installed::release)
                .filter(other -> other.needs().containsKey(release.id()))
                .map(Release::name)
                .toList();
        if (release.essential() || !release.visible() || !dependents.isEmpty()) {
            throw new DataException(release.name() + " is needed by "
                    + (release.visible() && !dependents.isEmpty()
                            ? String.join(", ", dependents) + "; remove those first"
                            : "Lodeline itself"));
        }
        if (module.bundled()) {
            user.setEnabled(release, false);
            say("Disabled " + release.name() + ", which is bundled. Surveys keep its data.");
            return;
        }
        user.remove(release);
        for (Installed library : installed) {
            if (!library.bundled()
                    && !library.release().visible()
                    && installed.stream()
                            .noneMatch(other -> !other.equals(module)
                                    && other.release()
                                            .needs()
                                            .containsKey(library.release().id()))) {
                user.remove(library.release());
            }
        }
        say("Removed " + release.name() + ". Surveys keep its data.");
    }
}
