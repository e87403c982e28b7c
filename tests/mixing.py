"""Seeded designs that combine inputs as no example does."""

from shaftworks.core.errors import InputError, RunError
from shaftworks.core.inputs import drafts
from shaftworks.core.inputs.entries import applicable_entries
from shaftworks.core.inputs.fields import Choice, Count, Numbers, Quantity, Switch
from shaftworks.core.progress import Progress


def other_value(entry, draft, donors, generator):
    """Another option, a size somewhat or far off, what another example has there, or nothing."""
    field, raw, chance = entry.field, drafts.get(draft, entry.path), generator.random()
    if isinstance(field, Choice):
        return generator.choice(list(field.options))
    if isinstance(field, Switch):
        return chance < 0.5
    if chance < 0.25 and not entry.required:
        return None
    value = entry.default if raw is None else field.parse(raw)
    if value is None or not isinstance(field, Quantity) or isinstance(field, Numbers):
        return drafts.get(generator.choice(donors), entry.path)
    factor = generator.uniform(0.8, 1.25) if chance < 0.8 else generator.choice([0, 0.1, 0.5, 2, 10])
    return round(value * factor) if isinstance(field, Count) else value * factor


def mixed_design(calculation, generator):
    """Each change is kept if it leaves a design that solves."""
    donors = [calculation.starting_values, *(example.inputs for example in calculation.examples)]
    draft, found = generator.choice(donors), None
    for _ in range(generator.choice([3, 8, 20])):
        listed = applicable_entries(calculation.inputs, draft)
        switching = [entry for entry in listed if not isinstance(entry.field, Quantity)]
        entry = generator.choice(switching if generator.random() < 0.4 else listed)
        changes = {entry.path: other_value(entry, draft, donors, generator)}
        if generator.random() < 0.25:
            donor, top = generator.choice(donors), entry.path.split(".")[0]
            # Some inputs are of use only together with the rest of their block.
            mates = [each.path.split(".")[0] for each in listed if each.block == entry.block]
            changes = {name: drafts.get(donor, name) for name in dict.fromkeys([top, *mates])}
        changed = drafts.apply_changes(draft, changes)
        try:
            inputs = calculation.validate(changed)
            if not calculation.on_request(inputs):
                draft, found = changed, (changed, inputs, calculation.solve(inputs, Progress()))
        except (InputError, RunError) as error:
            assert str(error)
    return found
