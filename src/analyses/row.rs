//! The description of one analysis.

use super::call::Call;
use super::fields::{INPUTS, OUTPUTS};
use super::options::OptionKey;
use super::value::Value;
use crate::choice::Choice;
use crate::context::Context;
use crate::error::Result;

/// An input or an output.
#[derive(Clone, Copy)]
pub(super) struct Field {
    pub(super) name: &'static str,
    /// As for an option, or one of the types that `docs/c-abi.md` lists, such as "samples" or "channels".
    pub(super) kind: &'static str,
    pub(super) help: &'static str,
    /// Empty if there is none, or if the data decide.
    pub(super) default: &'static str,
    pub(super) group: &'static str,
    /// The option of the table that it sets, if it is one.
    pub(super) option: Option<OptionKey>,
}

pub(super) const fn field(name: &'static str, kind: &'static str, help: &'static str) -> Field {
    Field { name, kind, help, default: "", group: "", option: None }
}

impl Field {
    pub(super) const fn or(self, default: &'static str) -> Self {
        Self { default, ..self }
    }

    pub(super) const fn within(self, group: &'static str) -> Self {
        Self { group, ..self }
    }

    fn of_option(key: OptionKey) -> Self {
        let [kind, default, group, help] = key.description().map(|text| text.trim_end_matches('\0'));
        Self { name: key.name(), kind, help, default, group, option: Some(key) }
    }

    /// The inputs that analyses share: the options of the table, and those that are more than one number.
    pub(super) fn shared() -> impl Iterator<Item = Self> {
        // A binding sets the index base, and its users have no say in it.
        let options = OptionKey::ALL.iter().filter(|key| **key != OptionKey::IndexBase);
        options.map(|&key| Self::of_option(key)).chain(INPUTS.iter().copied())
    }
}

/// Who needs an analysis. Help and docs list them in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Tier {
    Everyday,
    ModelTools,
    Mvgc,
}

pub(super) struct Analysis {
    pub(super) name: &'static str,
    pub(super) tier: Tier,
    /// A title, and then paragraphs, parted by blank lines.
    pub(super) help: &'static str,
    /// The inputs that must be given, in the order of a call.
    pub(super) needs: &'static str,
    /// The optional inputs that a signature names, in order.
    pub(super) leads: &'static str,
    /// The other optional inputs. `@name` stands for a group or a set, and `-name` takes one input out.
    pub(super) takes: &'static str,
    /// The inputs that only this analysis has, or that mean something else here.
    pub(super) inputs: &'static [Field],
    /// The outputs that it can have, or "model" if the result is one. After a leading "=", the first is the result
    /// proper, and the rest describe it.
    pub(super) gives: &'static str,
    pub(super) outputs: &'static [Field],
    pub(super) run: fn(&Call, &Context) -> Result<Value>,
}

/// Groups that are taken together.
const SETS: [(&str, &str); 6] = [
    ("recording", "@labels @series"),
    ("least_squares", "@recording @order @regression"),
    ("var", "@least_squares @fit"),
    ("any_fit", "@var @estimator"),
    ("query", "measure @links @solver"),
    ("given_model", "@labels @model ridge zero_lag_order"),
];

impl Analysis {
    /// For the fields that a row leaves out.
    pub(super) const BLANK: Self = Self {
        name: "",
        tier: Tier::ModelTools,
        help: "",
        needs: "",
        leads: "",
        takes: "",
        inputs: &[],
        gives: "",
        outputs: &[],
        run: |_, _| Ok(Value::record()),
    };

    /// All its inputs: those that it needs, those that lead, and the rest.
    pub(super) fn all_inputs(&self) -> Vec<Field> {
        let mut found = Vec::new();
        for words in [self.needs, self.leads, self.takes, "@run"] {
            self.expand(words, &mut found);
        }
        found
    }

    fn expand(&self, words: &'static str, found: &mut Vec<Field>) {
        for word in words.split_whitespace() {
            let group = word.strip_prefix('@');
            if let Some(name) = word.strip_prefix('-') {
                found.retain(|field| field.name != name);
            } else if let Some((_, members)) = SETS.iter().find(|(set, _)| Some(*set) == group) {
                self.expand(members, found);
            } else {
                let is_meant = |field: &Field| group.map_or(field.name == word, |group| field.group == group);
                for field in self.inputs.iter().copied().chain(Field::shared()).filter(is_meant) {
                    if found.iter().all(|earlier| earlier.name != field.name) {
                        found.push(field);
                    }
                }
            }
        }
    }

    pub(super) fn all_outputs(&self) -> Vec<Field> {
        let find = |name: &str| self.outputs.iter().chain(OUTPUTS).find(|field| field.name == name).copied();
        self.gives.trim_start_matches('=').split_whitespace().filter_map(find).collect()
    }
}
