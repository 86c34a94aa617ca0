//! Sentence files, read as a stream.

use std::fs::File;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::path::Path;
use std::ptr;

use intarsia_sys as sys;

use crate::ffi::{Handle, bytes_of, c_string, call, items_of, text_of, view};
use crate::{Error, Result, Sentence};

const CHUNK_BYTES: usize = 1 << 16;

/// The field of a CoNLL-U word line that serves as its token.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Column {
    /// The word as it is written.
    Form,
    /// Its lemma.
    Lemma,
    /// Its universal part-of-speech tag.
    Upos,
    /// Its language's own part-of-speech tag.
    Xpos,
}

impl Column {
    pub(crate) fn raw(self) -> sys::intarsia_column {
        match self {
            Self::Form => sys::INTARSIA_COLUMN_FORM,
            Self::Lemma => sys::INTARSIA_COLUMN_LEMMA,
            Self::Upos => sys::INTARSIA_COLUMN_UPOS,
            Self::Xpos => sys::INTARSIA_COLUMN_XPOS,
        }
    }
}

/// How a file sets out its sentences.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Layout {
    /// The earlier name of [`BY_GRAMMAR`](Self::BY_GRAMMAR).
    Words,
    /// One a line, with each character a token.
    Characters,
    /// CoNLL-U.
    Conllu(Column),
}

impl Layout {
    /// One sentence a line, cut as the grammar says: by default, at white space.
    pub const BY_GRAMMAR: Self = Self::Words;
}

/// Iterates over a sentence file, in any supported encoding, a batch at a time. A batch holds the
/// sentences that one read has made whole, so a line sent down a pipe comes at once. A malformed
/// line gives an error after all the sentences before it, and ends the iteration.
///
/// ```
/// use intarsia::{Layout, Reader};
///
/// let mut reader = Reader::new("a b\n\nb a\n".as_bytes(), "pairs.txt", Layout::BY_GRAMMAR)?;
/// let batch = reader.next().unwrap()?;
/// assert_eq!((batch[1].to_string().as_str(), batch[1].line), ("b a", Some(3)));
/// # Ok::<(), intarsia::Error>(())
/// ```
#[derive(Debug)]
pub struct Reader<R> {
    handle: Handle<sys::intarsia_reader>,
    input: R,
    name: String,
    chunk: Vec<u8>,
    state: State,
}

#[derive(Debug, PartialEq)]
enum State {
    Reading,
    /// The input has ended, but the library may still hold sentences or an error.
    Draining,
    Done,
}

impl Reader<File> {
    /// Reads the file at `path`.
    pub fn open(path: impl AsRef<Path>, layout: Layout) -> Result<Self> {
        let name = path.as_ref().to_string_lossy();
        let file = File::open(&path).map_err(|cause| Error::io(&name, &cause))?;
        Self::new(file, &name, layout)
    }
}

impl<R: Read> Reader<R> {
    /// Reads `input`, which needs no buffer of its own. `name` stands for it in messages.
    pub fn new(input: R, name: &str, layout: Layout) -> Result<Self> {
        let (column, split) = match layout {
            Layout::Words => (sys::INTARSIA_COLUMN_NONE, sys::INTARSIA_SPLIT_BY_GRAMMAR),
            Layout::Characters => (sys::INTARSIA_COLUMN_NONE, sys::INTARSIA_SPLIT_CHARACTERS),
            Layout::Conllu(column) => (column.raw(), sys::INTARSIA_SPLIT_BY_GRAMMAR),
        };
        Self::start(input, name, Some(column), split)
    }

    /// Reads one sentence a line, with its words written as for [`Sentence::tagged`].
    pub fn tagged(input: R, name: &str) -> Result<Self> {
        let column = sys::INTARSIA_COLUMN_NONE;
        Self::start(input, name, Some(column), sys::INTARSIA_SPLIT_TAGGED)
    }

    /// Reads all of `input`, line ends too, as one sentence that is cut as the grammar says.
    pub fn whole(input: R, name: &str) -> Result<Self> {
        Self::start(input, name, None, sys::INTARSIA_SPLIT_BY_GRAMMAR)
    }

    /// If `column` is `None`, the whole input is one sentence.
    fn start(
        input: R,
        name: &str,
        column: Option<sys::intarsia_column>,
        split: sys::intarsia_split,
    ) -> Result<Self> {
        let file = c_string(name)?;
        // SAFETY: Every argument outlives the call.
        let handle = Handle::made_by(|out, error| unsafe {
            match column {
                Some(column) => sys::intarsia_reader_new(file.as_ptr(), column, split, out, error),
                None => sys::intarsia_reader_new_whole(file.as_ptr(), split, out, error),
            }
        })?;
        Ok(Self {
            handle,
            input,
            name: name.to_owned(),
            chunk: vec![0; CHUNK_BYTES],
            state: State::Reading,
        })
    }

    /// Reads into the chunk, and gives the number of bytes: 0 from the input's end on.
    fn fill(&mut self) -> Result<usize> {
        while self.state == State::Reading {
            match self.input.read(&mut self.chunk) {
                Ok(0) => self.state = State::Draining,
                Ok(length) => return Ok(length),
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                Err(cause) => return Err(Error::io(&self.name, &cause)),
            }
        }
        Ok(0)
    }

    fn feed(&mut self, length: usize) -> Result<Vec<Sentence<'static>>> {
        let (reader, bytes) = (self.handle.raw(), view(&self.chunk[..length]));
        let mut batch = ptr::null();
        // SAFETY: Every argument outlives the call, and `&mut self` keeps other threads out.
        call(|error| unsafe { sys::intarsia_reader_feed(reader, bytes, &mut batch, error) })?;
        // SAFETY: The batch lasts until the next call on the reader.
        Ok(unsafe { copy_batch(&*batch) })
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Vec<Sentence<'static>>>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.state != State::Done {
            match self.fill().and_then(|length| self.feed(length)) {
                Ok(batch) if !batch.is_empty() => return Some(Ok(batch)),
                Ok(_) if self.state == State::Reading => {}
                Ok(_) => self.state = State::Done,
                Err(error) => {
                    self.state = State::Done;
                    return Some(Err(error));
                }
            }
        }
        None
    }
}

impl<R: Read> FusedIterator for Reader<R> {}

/// # Safety
/// All that the batch points to must be alive.
unsafe fn copy_batch(batch: &sys::intarsia_batch) -> Vec<Sentence<'static>> {
    // SAFETY: The caller's promise.
    let (texts, ids, lines) = unsafe {
        (
            items_of(batch.sentences, batch.count),
            items_of(batch.ids, batch.count),
            items_of(batch.lines, batch.count),
        )
    };
    // SAFETY: The caller's promise.
    let copy = |&view| text_of(unsafe { bytes_of(view) }).into();
    let sentences = texts.iter().enumerate().map(|(index, text)| {
        let mut sentence = Sentence::new(copy(text), batch.split);
        sentence.id = ids.get(index).filter(|id| id.length > 0).map(copy);
        sentence.line = lines.get(index).copied();
        sentence
    });
    sentences.collect()
}
