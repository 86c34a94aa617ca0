//! The shapes of release 1.2. Messages only grow, so its types are today's less what came later.

use prost_types::FileDescriptorSet;
use prost_types::source_code_info::Location;

const FROZEN: &str = include_str!("frozen.txt");

// The steps of a path to a comment, which are field numbers of descriptor.proto.
pub const MESSAGES: i32 = 4;
const ENUMS: i32 = 5;
pub const MEMBERS: i32 = 2;

fn members_of(name: &str) -> Option<&'static str> {
    let mut types = FROZEN.lines().filter_map(|line| line.split_once(' '));
    Some(types.find(|&(released, _)| released == name)?.1)
}

pub fn has_type(name: &str) -> bool {
    members_of(name).is_some()
}

pub fn has_member(name: &str, member: &str) -> bool {
    members_of(name).is_some_and(|members| members.split(' ').any(|released| released == member))
}

/// Removes each type, field and value that is not frozen.
pub fn cut_back(mut files: FileDescriptorSet) -> FileDescriptorSet {
    for file in &mut files.file {
        let places = &mut file.source_code_info.get_or_insert_default().location;
        retain(&mut file.message_type, &[MESSAGES], places, |message| {
            has_type(message.name())
        });
        retain(&mut file.enum_type, &[ENUMS], places, |enumeration| {
            has_type(enumeration.name())
        });
        for (index, message) in (0..).zip(&mut file.message_type) {
            let name = message.name().to_owned();
            let path = [MESSAGES, index, MEMBERS];
            retain(&mut message.field, &path, places, |field| {
                has_member(&name, field.name())
            });
            // That release has neither of these, but for the oneofs that stand for `optional`.
            message.nested_type.clear();
            message.enum_type.clear();
            message.oneof_decl.clear();
        }
        for (index, enumeration) in (0..).zip(&mut file.enum_type) {
            let name = enumeration.name().to_owned();
            let path = [ENUMS, index, MEMBERS];
            retain(&mut enumeration.value, &path, places, |value| {
                has_member(&name, value.name())
            });
        }
    }
    files
}

/// As `Vec::retain` for the list at `path`. Comments are tied to indices, so they move too.
fn retain<T>(
    items: &mut Vec<T>,
    path: &[i32],
    places: &mut Vec<Location>,
    keep: impl Fn(&T) -> bool,
) {
    while let Some(removed) = items.iter().position(|item| !keep(item)) {
        items.remove(removed);
        places.retain_mut(|place| {
            let inside = place.path.starts_with(path);
            match place.path.get_mut(path.len()).filter(|_| inside) {
                Some(index) if *index == removed as i32 => return false,
                Some(index) if *index > removed as i32 => *index -= 1,
                _ => {}
            }
            true
        });
    }
}
