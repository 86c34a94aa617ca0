impl serde::Serialize for Axiom {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.symbols.is_empty() {
            len += 1;
        }
        if self.weight.is_some() {
            len += 1;
        }
        if self.line != 0 {
            len += 1;
        }
        if self.column != 0 {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Axiom", len)?;
        if !self.symbols.is_empty() {
            struct_ser.serialize_field("symbols", &self.symbols)?;
        }
        if let Some(v) = self.weight.as_ref() {
            struct_ser.serialize_field("weight", v)?;
        }
        if self.line != 0 {
            struct_ser.serialize_field("line", &self.line)?;
        }
        if self.column != 0 {
            struct_ser.serialize_field("column", &self.column)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Axiom {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "symbols",
            "weight",
            "line",
            "column",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Symbols,
            Weight,
            Line,
            Column,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "symbols" => Ok(GeneratedField::Symbols),
                            "weight" => Ok(GeneratedField::Weight),
                            "line" => Ok(GeneratedField::Line),
                            "column" => Ok(GeneratedField::Column),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Axiom;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Axiom")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Axiom, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut symbols__ = None;
                let mut weight__ = None;
                let mut line__ = None;
                let mut column__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Symbols => {
                            if symbols__.is_some() {
                                return Err(serde::de::Error::duplicate_field("symbols"));
                            }
                            symbols__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::Weight => {
                            if weight__.is_some() {
                                return Err(serde::de::Error::duplicate_field("weight"));
                            }
                            weight__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Line => {
                            if line__.is_some() {
                                return Err(serde::de::Error::duplicate_field("line"));
                            }
                            line__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Column => {
                            if column__.is_some() {
                                return Err(serde::de::Error::duplicate_field("column"));
                            }
                            column__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Axiom {
                    symbols: symbols__.unwrap_or_default(),
                    weight: weight__,
                    line: line__.unwrap_or_default(),
                    column: column__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Axiom", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Backend {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.name.is_empty() {
            len += 1;
        }
        if !self.summary.is_empty() {
            len += 1;
        }
        if self.rank != 0 {
            len += 1;
        }
        if !self.path.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Backend", len)?;
        if !self.name.is_empty() {
            struct_ser.serialize_field("name", &self.name)?;
        }
        if !self.summary.is_empty() {
            struct_ser.serialize_field("summary", &self.summary)?;
        }
        if self.rank != 0 {
            struct_ser.serialize_field("rank", &self.rank)?;
        }
        if !self.path.is_empty() {
            struct_ser.serialize_field("path", &self.path)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Backend {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "name",
            "summary",
            "rank",
            "path",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Name,
            Summary,
            Rank,
            Path,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "name" => Ok(GeneratedField::Name),
                            "summary" => Ok(GeneratedField::Summary),
                            "rank" => Ok(GeneratedField::Rank),
                            "path" => Ok(GeneratedField::Path),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Backend;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Backend")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Backend, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut name__ = None;
                let mut summary__ = None;
                let mut rank__ = None;
                let mut path__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Name => {
                            if name__.is_some() {
                                return Err(serde::de::Error::duplicate_field("name"));
                            }
                            name__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Summary => {
                            if summary__.is_some() {
                                return Err(serde::de::Error::duplicate_field("summary"));
                            }
                            summary__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Rank => {
                            if rank__.is_some() {
                                return Err(serde::de::Error::duplicate_field("rank"));
                            }
                            rank__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Path => {
                            if path__.is_some() {
                                return Err(serde::de::Error::duplicate_field("path"));
                            }
                            path__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Backend {
                    name: name__.unwrap_or_default(),
                    summary: summary__.unwrap_or_default(),
                    rank: rank__.unwrap_or_default(),
                    path: path__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Backend", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for BackendFit {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.backend.is_empty() {
            len += 1;
        }
        if self.refusal.is_some() {
            len += 1;
        }
        if self.chosen {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.BackendFit", len)?;
        if !self.backend.is_empty() {
            struct_ser.serialize_field("backend", &self.backend)?;
        }
        if let Some(v) = self.refusal.as_ref() {
            struct_ser.serialize_field("refusal", v)?;
        }
        if self.chosen {
            struct_ser.serialize_field("chosen", &self.chosen)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for BackendFit {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "backend",
            "refusal",
            "chosen",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Backend,
            Refusal,
            Chosen,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "backend" => Ok(GeneratedField::Backend),
                            "refusal" => Ok(GeneratedField::Refusal),
                            "chosen" => Ok(GeneratedField::Chosen),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = BackendFit;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.BackendFit")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<BackendFit, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut backend__ = None;
                let mut refusal__ = None;
                let mut chosen__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Backend => {
                            if backend__.is_some() {
                                return Err(serde::de::Error::duplicate_field("backend"));
                            }
                            backend__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Refusal => {
                            if refusal__.is_some() {
                                return Err(serde::de::Error::duplicate_field("refusal"));
                            }
                            refusal__ = map_.next_value()?;
                        }
                        GeneratedField::Chosen => {
                            if chosen__.is_some() {
                                return Err(serde::de::Error::duplicate_field("chosen"));
                            }
                            chosen__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(BackendFit {
                    backend: backend__.unwrap_or_default(),
                    refusal: refusal__,
                    chosen: chosen__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.BackendFit", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for BackendList {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.backends.is_empty() {
            len += 1;
        }
        if !self.failures.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.BackendList", len)?;
        if !self.backends.is_empty() {
            struct_ser.serialize_field("backends", &self.backends)?;
        }
        if !self.failures.is_empty() {
            struct_ser.serialize_field("failures", &self.failures)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for BackendList {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "backends",
            "failures",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Backends,
            Failures,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "backends" => Ok(GeneratedField::Backends),
                            "failures" => Ok(GeneratedField::Failures),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = BackendList;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.BackendList")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<BackendList, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut backends__ = None;
                let mut failures__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Backends => {
                            if backends__.is_some() {
                                return Err(serde::de::Error::duplicate_field("backends"));
                            }
                            backends__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Failures => {
                            if failures__.is_some() {
                                return Err(serde::de::Error::duplicate_field("failures"));
                            }
                            failures__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(BackendList {
                    backends: backends__.unwrap_or_default(),
                    failures: failures__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.BackendList", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Chart {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.vertex_count != 0 {
            len += 1;
        }
        if !self.edges.is_empty() {
            len += 1;
        }
        if self.kind != 0 {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Chart", len)?;
        if self.vertex_count != 0 {
            struct_ser.serialize_field("vertex_count", &self.vertex_count)?;
        }
        if !self.edges.is_empty() {
            struct_ser.serialize_field("edges", &self.edges)?;
        }
        if self.kind != 0 {
            let v = ChartKind::try_from(self.kind)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.kind)))?;
            struct_ser.serialize_field("kind", &v)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Chart {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "vertex_count",
            "vertexCount",
            "edges",
            "kind",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            VertexCount,
            Edges,
            Kind,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "vertexCount" | "vertex_count" => Ok(GeneratedField::VertexCount),
                            "edges" => Ok(GeneratedField::Edges),
                            "kind" => Ok(GeneratedField::Kind),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Chart;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Chart")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Chart, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut vertex_count__ = None;
                let mut edges__ = None;
                let mut kind__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::VertexCount => {
                            if vertex_count__.is_some() {
                                return Err(serde::de::Error::duplicate_field("vertexCount"));
                            }
                            vertex_count__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Edges => {
                            if edges__.is_some() {
                                return Err(serde::de::Error::duplicate_field("edges"));
                            }
                            edges__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Kind => {
                            if kind__.is_some() {
                                return Err(serde::de::Error::duplicate_field("kind"));
                            }
                            kind__ = Some(map_.next_value::<ChartKind>()? as i32);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Chart {
                    vertex_count: vertex_count__.unwrap_or_default(),
                    edges: edges__.unwrap_or_default(),
                    kind: kind__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Chart", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for ChartKind {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "CHART_KIND_UNSPECIFIED",
            Self::GapTable => "CHART_KIND_GAP_TABLE",
            Self::Spans => "CHART_KIND_SPANS",
            Self::Forms => "CHART_KIND_FORMS",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for ChartKind {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "CHART_KIND_UNSPECIFIED",
            "CHART_KIND_GAP_TABLE",
            "CHART_KIND_SPANS",
            "CHART_KIND_FORMS",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = ChartKind;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "CHART_KIND_UNSPECIFIED" => Ok(ChartKind::Unspecified),
                    "CHART_KIND_GAP_TABLE" => Ok(ChartKind::GapTable),
                    "CHART_KIND_SPANS" => Ok(ChartKind::Spans),
                    "CHART_KIND_FORMS" => Ok(ChartKind::Forms),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for Code {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "CODE_UNSPECIFIED",
            Self::GuessedNotation => "CODE_GUESSED_NOTATION",
            Self::DirectionMark => "CODE_DIRECTION_MARK",
            Self::DoubtfulEncoding => "CODE_DOUBTFUL_ENCODING",
            Self::UnknownField => "CODE_UNKNOWN_FIELD",
            Self::ForeignSyntax => "CODE_FOREIGN_SYNTAX",
            Self::DoubtfulEmpty => "CODE_DOUBTFUL_EMPTY",
            Self::DoubtfulTerminal => "CODE_DOUBTFUL_TERMINAL",
            Self::IgnoredWeight => "CODE_IGNORED_WEIGHT",
            Self::MissingWeight => "CODE_MISSING_WEIGHT",
            Self::OnlyAsToken => "CODE_ONLY_AS_TOKEN",
            Self::NoSuchCharacter => "CODE_NO_SUCH_CHARACTER",
            Self::UndefinedName => "CODE_UNDEFINED_NAME",
            Self::DoubtfulStart => "CODE_DOUBTFUL_START",
            Self::Unreachable => "CODE_UNREACHABLE",
            Self::Unproductive => "CODE_UNPRODUCTIVE",
            Self::IdleRule => "CODE_IDLE_RULE",
            Self::MissingMarker => "CODE_MISSING_MARKER",
            Self::Duplicate => "CODE_DUPLICATE",
            Self::Undecidable => "CODE_UNDECIDABLE",
            Self::SkippedTree => "CODE_SKIPPED_TREE",
            Self::FreeWhiteSpace => "CODE_FREE_WHITE_SPACE",
            Self::OverreachingPattern => "CODE_OVERREACHING_PATTERN",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for Code {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "CODE_UNSPECIFIED",
            "CODE_GUESSED_NOTATION",
            "CODE_DIRECTION_MARK",
            "CODE_DOUBTFUL_ENCODING",
            "CODE_UNKNOWN_FIELD",
            "CODE_FOREIGN_SYNTAX",
            "CODE_DOUBTFUL_EMPTY",
            "CODE_DOUBTFUL_TERMINAL",
            "CODE_IGNORED_WEIGHT",
            "CODE_MISSING_WEIGHT",
            "CODE_ONLY_AS_TOKEN",
            "CODE_NO_SUCH_CHARACTER",
            "CODE_UNDEFINED_NAME",
            "CODE_DOUBTFUL_START",
            "CODE_UNREACHABLE",
            "CODE_UNPRODUCTIVE",
            "CODE_IDLE_RULE",
            "CODE_MISSING_MARKER",
            "CODE_DUPLICATE",
            "CODE_UNDECIDABLE",
            "CODE_SKIPPED_TREE",
            "CODE_FREE_WHITE_SPACE",
            "CODE_OVERREACHING_PATTERN",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = Code;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "CODE_UNSPECIFIED" => Ok(Code::Unspecified),
                    "CODE_GUESSED_NOTATION" => Ok(Code::GuessedNotation),
                    "CODE_DIRECTION_MARK" => Ok(Code::DirectionMark),
                    "CODE_DOUBTFUL_ENCODING" => Ok(Code::DoubtfulEncoding),
                    "CODE_UNKNOWN_FIELD" => Ok(Code::UnknownField),
                    "CODE_FOREIGN_SYNTAX" => Ok(Code::ForeignSyntax),
                    "CODE_DOUBTFUL_EMPTY" => Ok(Code::DoubtfulEmpty),
                    "CODE_DOUBTFUL_TERMINAL" => Ok(Code::DoubtfulTerminal),
                    "CODE_IGNORED_WEIGHT" => Ok(Code::IgnoredWeight),
                    "CODE_MISSING_WEIGHT" => Ok(Code::MissingWeight),
                    "CODE_ONLY_AS_TOKEN" => Ok(Code::OnlyAsToken),
                    "CODE_NO_SUCH_CHARACTER" => Ok(Code::NoSuchCharacter),
                    "CODE_UNDEFINED_NAME" => Ok(Code::UndefinedName),
                    "CODE_DOUBTFUL_START" => Ok(Code::DoubtfulStart),
                    "CODE_UNREACHABLE" => Ok(Code::Unreachable),
                    "CODE_UNPRODUCTIVE" => Ok(Code::Unproductive),
                    "CODE_IDLE_RULE" => Ok(Code::IdleRule),
                    "CODE_MISSING_MARKER" => Ok(Code::MissingMarker),
                    "CODE_DUPLICATE" => Ok(Code::Duplicate),
                    "CODE_UNDECIDABLE" => Ok(Code::Undecidable),
                    "CODE_SKIPPED_TREE" => Ok(Code::SkippedTree),
                    "CODE_FREE_WHITE_SPACE" => Ok(Code::FreeWhiteSpace),
                    "CODE_OVERREACHING_PATTERN" => Ok(Code::OverreachingPattern),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for Derivation {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.axiom != 0 {
            len += 1;
        }
        if !self.steps.is_empty() {
            len += 1;
        }
        if self.log_weight.is_some() {
            len += 1;
        }
        if !self.readings.is_empty() {
            len += 1;
        }
        if self.tree.is_some() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Derivation", len)?;
        if self.axiom != 0 {
            struct_ser.serialize_field("axiom", &self.axiom)?;
        }
        if !self.steps.is_empty() {
            struct_ser.serialize_field("steps", &self.steps)?;
        }
        if let Some(v) = self.log_weight.as_ref() {
            struct_ser.serialize_field("log_weight", v)?;
        }
        if !self.readings.is_empty() {
            struct_ser.serialize_field("readings", &self.readings)?;
        }
        if let Some(v) = self.tree.as_ref() {
            struct_ser.serialize_field("tree", v)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Derivation {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "axiom",
            "steps",
            "log_weight",
            "logWeight",
            "readings",
            "tree",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Axiom,
            Steps,
            LogWeight,
            Readings,
            Tree,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "axiom" => Ok(GeneratedField::Axiom),
                            "steps" => Ok(GeneratedField::Steps),
                            "logWeight" | "log_weight" => Ok(GeneratedField::LogWeight),
                            "readings" => Ok(GeneratedField::Readings),
                            "tree" => Ok(GeneratedField::Tree),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Derivation;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Derivation")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Derivation, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut axiom__ = None;
                let mut steps__ = None;
                let mut log_weight__ = None;
                let mut readings__ = None;
                let mut tree__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Axiom => {
                            if axiom__.is_some() {
                                return Err(serde::de::Error::duplicate_field("axiom"));
                            }
                            axiom__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Steps => {
                            if steps__.is_some() {
                                return Err(serde::de::Error::duplicate_field("steps"));
                            }
                            steps__ = Some(map_.next_value()?);
                        }
                        GeneratedField::LogWeight => {
                            if log_weight__.is_some() {
                                return Err(serde::de::Error::duplicate_field("logWeight"));
                            }
                            log_weight__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Readings => {
                            if readings__.is_some() {
                                return Err(serde::de::Error::duplicate_field("readings"));
                            }
                            readings__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Tree => {
                            if tree__.is_some() {
                                return Err(serde::de::Error::duplicate_field("tree"));
                            }
                            tree__ = map_.next_value()?;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Derivation {
                    axiom: axiom__.unwrap_or_default(),
                    steps: steps__.unwrap_or_default(),
                    log_weight: log_weight__,
                    readings: readings__.unwrap_or_default(),
                    tree: tree__,
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Derivation", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Diagnostic {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.severity != 0 {
            len += 1;
        }
        if !self.file.is_empty() {
            len += 1;
        }
        if self.line != 0 {
            len += 1;
        }
        if self.column != 0 {
            len += 1;
        }
        if !self.message.is_empty() {
            len += 1;
        }
        if !self.text.is_empty() {
            len += 1;
        }
        if self.code != 0 {
            len += 1;
        }
        if self.sentence != 0 {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Diagnostic", len)?;
        if self.severity != 0 {
            let v = Severity::try_from(self.severity)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.severity)))?;
            struct_ser.serialize_field("severity", &v)?;
        }
        if !self.file.is_empty() {
            struct_ser.serialize_field("file", &self.file)?;
        }
        if self.line != 0 {
            #[allow(clippy::needless_borrow)]
            #[allow(clippy::needless_borrows_for_generic_args)]
            struct_ser.serialize_field("line", ToString::to_string(&self.line).as_str())?;
        }
        if self.column != 0 {
            struct_ser.serialize_field("column", &self.column)?;
        }
        if !self.message.is_empty() {
            struct_ser.serialize_field("message", &self.message)?;
        }
        if !self.text.is_empty() {
            struct_ser.serialize_field("text", &self.text)?;
        }
        if self.code != 0 {
            let v = Code::try_from(self.code)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.code)))?;
            struct_ser.serialize_field("code", &v)?;
        }
        if self.sentence != 0 {
            #[allow(clippy::needless_borrow)]
            #[allow(clippy::needless_borrows_for_generic_args)]
            struct_ser.serialize_field("sentence", ToString::to_string(&self.sentence).as_str())?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Diagnostic {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "severity",
            "file",
            "line",
            "column",
            "message",
            "text",
            "code",
            "sentence",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Severity,
            File,
            Line,
            Column,
            Message,
            Text,
            Code,
            Sentence,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "severity" => Ok(GeneratedField::Severity),
                            "file" => Ok(GeneratedField::File),
                            "line" => Ok(GeneratedField::Line),
                            "column" => Ok(GeneratedField::Column),
                            "message" => Ok(GeneratedField::Message),
                            "text" => Ok(GeneratedField::Text),
                            "code" => Ok(GeneratedField::Code),
                            "sentence" => Ok(GeneratedField::Sentence),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Diagnostic;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Diagnostic")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Diagnostic, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut severity__ = None;
                let mut file__ = None;
                let mut line__ = None;
                let mut column__ = None;
                let mut message__ = None;
                let mut text__ = None;
                let mut code__ = None;
                let mut sentence__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Severity => {
                            if severity__.is_some() {
                                return Err(serde::de::Error::duplicate_field("severity"));
                            }
                            severity__ = Some(map_.next_value::<Severity>()? as i32);
                        }
                        GeneratedField::File => {
                            if file__.is_some() {
                                return Err(serde::de::Error::duplicate_field("file"));
                            }
                            file__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Line => {
                            if line__.is_some() {
                                return Err(serde::de::Error::duplicate_field("line"));
                            }
                            line__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Column => {
                            if column__.is_some() {
                                return Err(serde::de::Error::duplicate_field("column"));
                            }
                            column__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Message => {
                            if message__.is_some() {
                                return Err(serde::de::Error::duplicate_field("message"));
                            }
                            message__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Text => {
                            if text__.is_some() {
                                return Err(serde::de::Error::duplicate_field("text"));
                            }
                            text__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Code => {
                            if code__.is_some() {
                                return Err(serde::de::Error::duplicate_field("code"));
                            }
                            code__ = Some(map_.next_value::<Code>()? as i32);
                        }
                        GeneratedField::Sentence => {
                            if sentence__.is_some() {
                                return Err(serde::de::Error::duplicate_field("sentence"));
                            }
                            sentence__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Diagnostic {
                    severity: severity__.unwrap_or_default(),
                    file: file__.unwrap_or_default(),
                    line: line__.unwrap_or_default(),
                    column: column__.unwrap_or_default(),
                    message: message__.unwrap_or_default(),
                    text: text__.unwrap_or_default(),
                    code: code__.unwrap_or_default(),
                    sentence: sentence__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Diagnostic", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Diagnostics {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.diagnostics.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Diagnostics", len)?;
        if !self.diagnostics.is_empty() {
            struct_ser.serialize_field("diagnostics", &self.diagnostics)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Diagnostics {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "diagnostics",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Diagnostics,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "diagnostics" => Ok(GeneratedField::Diagnostics),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Diagnostics;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Diagnostics")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Diagnostics, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut diagnostics__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Diagnostics => {
                            if diagnostics__.is_some() {
                                return Err(serde::de::Error::duplicate_field("diagnostics"));
                            }
                            diagnostics__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Diagnostics {
                    diagnostics: diagnostics__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Diagnostics", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Edge {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.from != 0 {
            len += 1;
        }
        if self.to != 0 {
            len += 1;
        }
        if !self.label.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Edge", len)?;
        if self.from != 0 {
            struct_ser.serialize_field("from", &self.from)?;
        }
        if self.to != 0 {
            struct_ser.serialize_field("to", &self.to)?;
        }
        if !self.label.is_empty() {
            struct_ser.serialize_field("label", &self.label)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Edge {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "from",
            "to",
            "label",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            From,
            To,
            Label,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "from" => Ok(GeneratedField::From),
                            "to" => Ok(GeneratedField::To),
                            "label" => Ok(GeneratedField::Label),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Edge;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Edge")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Edge, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut from__ = None;
                let mut to__ = None;
                let mut label__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::From => {
                            if from__.is_some() {
                                return Err(serde::de::Error::duplicate_field("from"));
                            }
                            from__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::To => {
                            if to__.is_some() {
                                return Err(serde::de::Error::duplicate_field("to"));
                            }
                            to__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Label => {
                            if label__.is_some() {
                                return Err(serde::de::Error::duplicate_field("label"));
                            }
                            label__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Edge {
                    from: from__.unwrap_or_default(),
                    to: to__.unwrap_or_default(),
                    label: label__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Edge", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Ending {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "ENDING_UNSPECIFIED",
            Self::Exhausted => "ENDING_EXHAUSTED",
            Self::MaxLength => "ENDING_MAX_LENGTH",
            Self::Count => "ENDING_COUNT",
            Self::Stopped => "ENDING_STOPPED",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for Ending {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "ENDING_UNSPECIFIED",
            "ENDING_EXHAUSTED",
            "ENDING_MAX_LENGTH",
            "ENDING_COUNT",
            "ENDING_STOPPED",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = Ending;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "ENDING_UNSPECIFIED" => Ok(Ending::Unspecified),
                    "ENDING_EXHAUSTED" => Ok(Ending::Exhausted),
                    "ENDING_MAX_LENGTH" => Ok(Ending::MaxLength),
                    "ENDING_COUNT" => Ok(Ending::Count),
                    "ENDING_STOPPED" => Ok(Ending::Stopped),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for Extra {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "EXTRA_UNSPECIFIED",
            Self::Count => "EXTRA_COUNT",
            Self::Derivations => "EXTRA_DERIVATIONS",
            Self::Best => "EXTRA_BEST",
            Self::Chart => "EXTRA_CHART",
            Self::Explanation => "EXTRA_EXPLANATION",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for Extra {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "EXTRA_UNSPECIFIED",
            "EXTRA_COUNT",
            "EXTRA_DERIVATIONS",
            "EXTRA_BEST",
            "EXTRA_CHART",
            "EXTRA_EXPLANATION",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = Extra;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "EXTRA_UNSPECIFIED" => Ok(Extra::Unspecified),
                    "EXTRA_COUNT" => Ok(Extra::Count),
                    "EXTRA_DERIVATIONS" => Ok(Extra::Derivations),
                    "EXTRA_BEST" => Ok(Extra::Best),
                    "EXTRA_CHART" => Ok(Extra::Chart),
                    "EXTRA_EXPLANATION" => Ok(Extra::Explanation),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for Format {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "FORMAT_UNSPECIFIED",
            Self::Text => "FORMAT_TEXT",
            Self::Tree => "FORMAT_TREE",
            Self::Drawing => "FORMAT_DRAWING",
            Self::Svg => "FORMAT_SVG",
            Self::Dot => "FORMAT_DOT",
            Self::TreeJson => "FORMAT_TREE_JSON",
            Self::Value => "FORMAT_VALUE",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for Format {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "FORMAT_UNSPECIFIED",
            "FORMAT_TEXT",
            "FORMAT_TREE",
            "FORMAT_DRAWING",
            "FORMAT_SVG",
            "FORMAT_DOT",
            "FORMAT_TREE_JSON",
            "FORMAT_VALUE",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = Format;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "FORMAT_UNSPECIFIED" => Ok(Format::Unspecified),
                    "FORMAT_TEXT" => Ok(Format::Text),
                    "FORMAT_TREE" => Ok(Format::Tree),
                    "FORMAT_DRAWING" => Ok(Format::Drawing),
                    "FORMAT_SVG" => Ok(Format::Svg),
                    "FORMAT_DOT" => Ok(Format::Dot),
                    "FORMAT_TREE_JSON" => Ok(Format::TreeJson),
                    "FORMAT_VALUE" => Ok(Format::Value),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for GenerateOptions {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.max_length.is_some() {
            len += 1;
        }
        if self.count.is_some() {
            len += 1;
        }
        if self.seed.is_some() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.GenerateOptions", len)?;
        if let Some(v) = self.max_length.as_ref() {
            struct_ser.serialize_field("max_length", v)?;
        }
        if let Some(v) = self.count.as_ref() {
            struct_ser.serialize_field("count", v)?;
        }
        if let Some(v) = self.seed.as_ref() {
            #[allow(clippy::needless_borrow)]
            #[allow(clippy::needless_borrows_for_generic_args)]
            struct_ser.serialize_field("seed", ToString::to_string(&v).as_str())?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for GenerateOptions {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "max_length",
            "maxLength",
            "count",
            "seed",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            MaxLength,
            Count,
            Seed,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "maxLength" | "max_length" => Ok(GeneratedField::MaxLength),
                            "count" => Ok(GeneratedField::Count),
                            "seed" => Ok(GeneratedField::Seed),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = GenerateOptions;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.GenerateOptions")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<GenerateOptions, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut max_length__ = None;
                let mut count__ = None;
                let mut seed__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::MaxLength => {
                            if max_length__.is_some() {
                                return Err(serde::de::Error::duplicate_field("maxLength"));
                            }
                            max_length__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Count => {
                            if count__.is_some() {
                                return Err(serde::de::Error::duplicate_field("count"));
                            }
                            count__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Seed => {
                            if seed__.is_some() {
                                return Err(serde::de::Error::duplicate_field("seed"));
                            }
                            seed__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(GenerateOptions {
                    max_length: max_length__,
                    count: count__,
                    seed: seed__,
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.GenerateOptions", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Generated {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.sentences.is_empty() {
            len += 1;
        }
        if self.ending != 0 {
            len += 1;
        }
        if self.reason.is_some() {
            len += 1;
        }
        if !self.detail.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Generated", len)?;
        if !self.sentences.is_empty() {
            struct_ser.serialize_field("sentences", &self.sentences)?;
        }
        if self.ending != 0 {
            let v = Ending::try_from(self.ending)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.ending)))?;
            struct_ser.serialize_field("ending", &v)?;
        }
        if let Some(v) = self.reason.as_ref() {
            let v = Reason::try_from(*v)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", *v)))?;
            struct_ser.serialize_field("reason", &v)?;
        }
        if !self.detail.is_empty() {
            struct_ser.serialize_field("detail", &self.detail)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Generated {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "sentences",
            "ending",
            "reason",
            "detail",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Sentences,
            Ending,
            Reason,
            Detail,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "sentences" => Ok(GeneratedField::Sentences),
                            "ending" => Ok(GeneratedField::Ending),
                            "reason" => Ok(GeneratedField::Reason),
                            "detail" => Ok(GeneratedField::Detail),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Generated;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Generated")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Generated, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut sentences__ = None;
                let mut ending__ = None;
                let mut reason__ = None;
                let mut detail__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Sentences => {
                            if sentences__.is_some() {
                                return Err(serde::de::Error::duplicate_field("sentences"));
                            }
                            sentences__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Ending => {
                            if ending__.is_some() {
                                return Err(serde::de::Error::duplicate_field("ending"));
                            }
                            ending__ = Some(map_.next_value::<Ending>()? as i32);
                        }
                        GeneratedField::Reason => {
                            if reason__.is_some() {
                                return Err(serde::de::Error::duplicate_field("reason"));
                            }
                            reason__ = map_.next_value::<::std::option::Option<Reason>>()?.map(|x| x as i32);
                        }
                        GeneratedField::Detail => {
                            if detail__.is_some() {
                                return Err(serde::de::Error::duplicate_field("detail"));
                            }
                            detail__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Generated {
                    sentences: sentences__.unwrap_or_default(),
                    ending: ending__.unwrap_or_default(),
                    reason: reason__,
                    detail: detail__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Generated", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Grammar {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.symbols.is_empty() {
            len += 1;
        }
        if !self.rules.is_empty() {
            len += 1;
        }
        if !self.axioms.is_empty() {
            len += 1;
        }
        if self.start.is_some() {
            len += 1;
        }
        if self.markers.is_some() {
            len += 1;
        }
        if !self.source.is_empty() {
            len += 1;
        }
        if self.split != 0 {
            len += 1;
        }
        if self.ignore_case {
            len += 1;
        }
        if self.keep_newlines {
            len += 1;
        }
        if !self.skip.is_empty() {
            len += 1;
        }
        if self.start_is_chosen {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Grammar", len)?;
        if !self.symbols.is_empty() {
            struct_ser.serialize_field("symbols", &self.symbols)?;
        }
        if !self.rules.is_empty() {
            struct_ser.serialize_field("rules", &self.rules)?;
        }
        if !self.axioms.is_empty() {
            struct_ser.serialize_field("axioms", &self.axioms)?;
        }
        if let Some(v) = self.start.as_ref() {
            struct_ser.serialize_field("start", v)?;
        }
        if let Some(v) = self.markers.as_ref() {
            struct_ser.serialize_field("markers", v)?;
        }
        if !self.source.is_empty() {
            struct_ser.serialize_field("source", &self.source)?;
        }
        if self.split != 0 {
            let v = Split::try_from(self.split)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.split)))?;
            struct_ser.serialize_field("split", &v)?;
        }
        if self.ignore_case {
            struct_ser.serialize_field("ignore_case", &self.ignore_case)?;
        }
        if self.keep_newlines {
            struct_ser.serialize_field("keep_newlines", &self.keep_newlines)?;
        }
        if !self.skip.is_empty() {
            struct_ser.serialize_field("skip", &self.skip)?;
        }
        if self.start_is_chosen {
            struct_ser.serialize_field("start_is_chosen", &self.start_is_chosen)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Grammar {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "symbols",
            "rules",
            "axioms",
            "start",
            "markers",
            "source",
            "split",
            "ignore_case",
            "ignoreCase",
            "keep_newlines",
            "keepNewlines",
            "skip",
            "start_is_chosen",
            "startIsChosen",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Symbols,
            Rules,
            Axioms,
            Start,
            Markers,
            Source,
            Split,
            IgnoreCase,
            KeepNewlines,
            Skip,
            StartIsChosen,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "symbols" => Ok(GeneratedField::Symbols),
                            "rules" => Ok(GeneratedField::Rules),
                            "axioms" => Ok(GeneratedField::Axioms),
                            "start" => Ok(GeneratedField::Start),
                            "markers" => Ok(GeneratedField::Markers),
                            "source" => Ok(GeneratedField::Source),
                            "split" => Ok(GeneratedField::Split),
                            "ignoreCase" | "ignore_case" => Ok(GeneratedField::IgnoreCase),
                            "keepNewlines" | "keep_newlines" => Ok(GeneratedField::KeepNewlines),
                            "skip" => Ok(GeneratedField::Skip),
                            "startIsChosen" | "start_is_chosen" => Ok(GeneratedField::StartIsChosen),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Grammar;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Grammar")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Grammar, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut symbols__ = None;
                let mut rules__ = None;
                let mut axioms__ = None;
                let mut start__ = None;
                let mut markers__ = None;
                let mut source__ = None;
                let mut split__ = None;
                let mut ignore_case__ = None;
                let mut keep_newlines__ = None;
                let mut skip__ = None;
                let mut start_is_chosen__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Symbols => {
                            if symbols__.is_some() {
                                return Err(serde::de::Error::duplicate_field("symbols"));
                            }
                            symbols__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Rules => {
                            if rules__.is_some() {
                                return Err(serde::de::Error::duplicate_field("rules"));
                            }
                            rules__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Axioms => {
                            if axioms__.is_some() {
                                return Err(serde::de::Error::duplicate_field("axioms"));
                            }
                            axioms__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Start => {
                            if start__.is_some() {
                                return Err(serde::de::Error::duplicate_field("start"));
                            }
                            start__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Markers => {
                            if markers__.is_some() {
                                return Err(serde::de::Error::duplicate_field("markers"));
                            }
                            markers__ = map_.next_value()?;
                        }
                        GeneratedField::Source => {
                            if source__.is_some() {
                                return Err(serde::de::Error::duplicate_field("source"));
                            }
                            source__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Split => {
                            if split__.is_some() {
                                return Err(serde::de::Error::duplicate_field("split"));
                            }
                            split__ = Some(map_.next_value::<Split>()? as i32);
                        }
                        GeneratedField::IgnoreCase => {
                            if ignore_case__.is_some() {
                                return Err(serde::de::Error::duplicate_field("ignoreCase"));
                            }
                            ignore_case__ = Some(map_.next_value()?);
                        }
                        GeneratedField::KeepNewlines => {
                            if keep_newlines__.is_some() {
                                return Err(serde::de::Error::duplicate_field("keepNewlines"));
                            }
                            keep_newlines__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Skip => {
                            if skip__.is_some() {
                                return Err(serde::de::Error::duplicate_field("skip"));
                            }
                            skip__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::StartIsChosen => {
                            if start_is_chosen__.is_some() {
                                return Err(serde::de::Error::duplicate_field("startIsChosen"));
                            }
                            start_is_chosen__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Grammar {
                    symbols: symbols__.unwrap_or_default(),
                    rules: rules__.unwrap_or_default(),
                    axioms: axioms__.unwrap_or_default(),
                    start: start__,
                    markers: markers__,
                    source: source__.unwrap_or_default(),
                    split: split__.unwrap_or_default(),
                    ignore_case: ignore_case__.unwrap_or_default(),
                    keep_newlines: keep_newlines__.unwrap_or_default(),
                    skip: skip__.unwrap_or_default(),
                    start_is_chosen: start_is_chosen__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Grammar", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for GrammarClass {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "GRAMMAR_CLASS_UNSPECIFIED",
            Self::SimpleInsertion => "GRAMMAR_CLASS_SIMPLE_INSERTION",
            Self::Insertion => "GRAMMAR_CLASS_INSERTION",
            Self::ContextFree => "GRAMMAR_CLASS_CONTEXT_FREE",
            Self::ContextSensitive => "GRAMMAR_CLASS_CONTEXT_SENSITIVE",
            Self::Noncontracting => "GRAMMAR_CLASS_NONCONTRACTING",
            Self::Unrestricted => "GRAMMAR_CLASS_UNRESTRICTED",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for GrammarClass {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "GRAMMAR_CLASS_UNSPECIFIED",
            "GRAMMAR_CLASS_SIMPLE_INSERTION",
            "GRAMMAR_CLASS_INSERTION",
            "GRAMMAR_CLASS_CONTEXT_FREE",
            "GRAMMAR_CLASS_CONTEXT_SENSITIVE",
            "GRAMMAR_CLASS_NONCONTRACTING",
            "GRAMMAR_CLASS_UNRESTRICTED",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = GrammarClass;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "GRAMMAR_CLASS_UNSPECIFIED" => Ok(GrammarClass::Unspecified),
                    "GRAMMAR_CLASS_SIMPLE_INSERTION" => Ok(GrammarClass::SimpleInsertion),
                    "GRAMMAR_CLASS_INSERTION" => Ok(GrammarClass::Insertion),
                    "GRAMMAR_CLASS_CONTEXT_FREE" => Ok(GrammarClass::ContextFree),
                    "GRAMMAR_CLASS_CONTEXT_SENSITIVE" => Ok(GrammarClass::ContextSensitive),
                    "GRAMMAR_CLASS_NONCONTRACTING" => Ok(GrammarClass::Noncontracting),
                    "GRAMMAR_CLASS_UNRESTRICTED" => Ok(GrammarClass::Unrestricted),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for GrammarReport {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.grammar_class != 0 {
            len += 1;
        }
        if !self.description.is_empty() {
            len += 1;
        }
        if self.weight.is_some() {
            len += 1;
        }
        if self.acyclic.is_some() {
            len += 1;
        }
        if self.rule_count != 0 {
            len += 1;
        }
        if self.axiom_count != 0 {
            len += 1;
        }
        if self.terminal_count != 0 {
            len += 1;
        }
        if self.nonterminal_count != 0 {
            len += 1;
        }
        if !self.backends.is_empty() {
            len += 1;
        }
        if !self.warnings.is_empty() {
            len += 1;
        }
        if !self.settings.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.GrammarReport", len)?;
        if self.grammar_class != 0 {
            let v = GrammarClass::try_from(self.grammar_class)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.grammar_class)))?;
            struct_ser.serialize_field("grammar_class", &v)?;
        }
        if !self.description.is_empty() {
            struct_ser.serialize_field("description", &self.description)?;
        }
        if let Some(v) = self.weight.as_ref() {
            struct_ser.serialize_field("weight", v)?;
        }
        if let Some(v) = self.acyclic.as_ref() {
            struct_ser.serialize_field("acyclic", v)?;
        }
        if self.rule_count != 0 {
            struct_ser.serialize_field("rule_count", &self.rule_count)?;
        }
        if self.axiom_count != 0 {
            struct_ser.serialize_field("axiom_count", &self.axiom_count)?;
        }
        if self.terminal_count != 0 {
            struct_ser.serialize_field("terminal_count", &self.terminal_count)?;
        }
        if self.nonterminal_count != 0 {
            struct_ser.serialize_field("nonterminal_count", &self.nonterminal_count)?;
        }
        if !self.backends.is_empty() {
            struct_ser.serialize_field("backends", &self.backends)?;
        }
        if !self.warnings.is_empty() {
            struct_ser.serialize_field("warnings", &self.warnings)?;
        }
        if !self.settings.is_empty() {
            struct_ser.serialize_field("settings", &self.settings)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for GrammarReport {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "grammar_class",
            "grammarClass",
            "description",
            "weight",
            "acyclic",
            "rule_count",
            "ruleCount",
            "axiom_count",
            "axiomCount",
            "terminal_count",
            "terminalCount",
            "nonterminal_count",
            "nonterminalCount",
            "backends",
            "warnings",
            "settings",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            GrammarClass,
            Description,
            Weight,
            Acyclic,
            RuleCount,
            AxiomCount,
            TerminalCount,
            NonterminalCount,
            Backends,
            Warnings,
            Settings,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "grammarClass" | "grammar_class" => Ok(GeneratedField::GrammarClass),
                            "description" => Ok(GeneratedField::Description),
                            "weight" => Ok(GeneratedField::Weight),
                            "acyclic" => Ok(GeneratedField::Acyclic),
                            "ruleCount" | "rule_count" => Ok(GeneratedField::RuleCount),
                            "axiomCount" | "axiom_count" => Ok(GeneratedField::AxiomCount),
                            "terminalCount" | "terminal_count" => Ok(GeneratedField::TerminalCount),
                            "nonterminalCount" | "nonterminal_count" => Ok(GeneratedField::NonterminalCount),
                            "backends" => Ok(GeneratedField::Backends),
                            "warnings" => Ok(GeneratedField::Warnings),
                            "settings" => Ok(GeneratedField::Settings),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = GrammarReport;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.GrammarReport")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<GrammarReport, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut grammar_class__ = None;
                let mut description__ = None;
                let mut weight__ = None;
                let mut acyclic__ = None;
                let mut rule_count__ = None;
                let mut axiom_count__ = None;
                let mut terminal_count__ = None;
                let mut nonterminal_count__ = None;
                let mut backends__ = None;
                let mut warnings__ = None;
                let mut settings__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::GrammarClass => {
                            if grammar_class__.is_some() {
                                return Err(serde::de::Error::duplicate_field("grammarClass"));
                            }
                            grammar_class__ = Some(map_.next_value::<GrammarClass>()? as i32);
                        }
                        GeneratedField::Description => {
                            if description__.is_some() {
                                return Err(serde::de::Error::duplicate_field("description"));
                            }
                            description__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Weight => {
                            if weight__.is_some() {
                                return Err(serde::de::Error::duplicate_field("weight"));
                            }
                            weight__ = map_.next_value()?;
                        }
                        GeneratedField::Acyclic => {
                            if acyclic__.is_some() {
                                return Err(serde::de::Error::duplicate_field("acyclic"));
                            }
                            acyclic__ = map_.next_value()?;
                        }
                        GeneratedField::RuleCount => {
                            if rule_count__.is_some() {
                                return Err(serde::de::Error::duplicate_field("ruleCount"));
                            }
                            rule_count__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::AxiomCount => {
                            if axiom_count__.is_some() {
                                return Err(serde::de::Error::duplicate_field("axiomCount"));
                            }
                            axiom_count__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::TerminalCount => {
                            if terminal_count__.is_some() {
                                return Err(serde::de::Error::duplicate_field("terminalCount"));
                            }
                            terminal_count__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::NonterminalCount => {
                            if nonterminal_count__.is_some() {
                                return Err(serde::de::Error::duplicate_field("nonterminalCount"));
                            }
                            nonterminal_count__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Backends => {
                            if backends__.is_some() {
                                return Err(serde::de::Error::duplicate_field("backends"));
                            }
                            backends__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Warnings => {
                            if warnings__.is_some() {
                                return Err(serde::de::Error::duplicate_field("warnings"));
                            }
                            warnings__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Settings => {
                            if settings__.is_some() {
                                return Err(serde::de::Error::duplicate_field("settings"));
                            }
                            settings__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(GrammarReport {
                    grammar_class: grammar_class__.unwrap_or_default(),
                    description: description__.unwrap_or_default(),
                    weight: weight__,
                    acyclic: acyclic__,
                    rule_count: rule_count__.unwrap_or_default(),
                    axiom_count: axiom_count__.unwrap_or_default(),
                    terminal_count: terminal_count__.unwrap_or_default(),
                    nonterminal_count: nonterminal_count__.unwrap_or_default(),
                    backends: backends__.unwrap_or_default(),
                    warnings: warnings__.unwrap_or_default(),
                    settings: settings__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.GrammarReport", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Induced {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.grammar.is_some() {
            len += 1;
        }
        if self.trees_used != 0 {
            len += 1;
        }
        if !self.skipped.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Induced", len)?;
        if let Some(v) = self.grammar.as_ref() {
            struct_ser.serialize_field("grammar", v)?;
        }
        if self.trees_used != 0 {
            struct_ser.serialize_field("trees_used", &self.trees_used)?;
        }
        if !self.skipped.is_empty() {
            struct_ser.serialize_field("skipped", &self.skipped)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Induced {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "grammar",
            "trees_used",
            "treesUsed",
            "skipped",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Grammar,
            TreesUsed,
            Skipped,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "grammar" => Ok(GeneratedField::Grammar),
                            "treesUsed" | "trees_used" => Ok(GeneratedField::TreesUsed),
                            "skipped" => Ok(GeneratedField::Skipped),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Induced;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Induced")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Induced, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut grammar__ = None;
                let mut trees_used__ = None;
                let mut skipped__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Grammar => {
                            if grammar__.is_some() {
                                return Err(serde::de::Error::duplicate_field("grammar"));
                            }
                            grammar__ = map_.next_value()?;
                        }
                        GeneratedField::TreesUsed => {
                            if trees_used__.is_some() {
                                return Err(serde::de::Error::duplicate_field("treesUsed"));
                            }
                            trees_used__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Skipped => {
                            if skipped__.is_some() {
                                return Err(serde::de::Error::duplicate_field("skipped"));
                            }
                            skipped__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Induced {
                    grammar: grammar__,
                    trees_used: trees_used__.unwrap_or_default(),
                    skipped: skipped__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Induced", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for InsertionWeight {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.inserted != 0 {
            len += 1;
        }
        if self.left_context != 0 {
            len += 1;
        }
        if self.right_context != 0 {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.InsertionWeight", len)?;
        if self.inserted != 0 {
            struct_ser.serialize_field("inserted", &self.inserted)?;
        }
        if self.left_context != 0 {
            struct_ser.serialize_field("left_context", &self.left_context)?;
        }
        if self.right_context != 0 {
            struct_ser.serialize_field("right_context", &self.right_context)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for InsertionWeight {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "inserted",
            "left_context",
            "leftContext",
            "right_context",
            "rightContext",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Inserted,
            LeftContext,
            RightContext,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "inserted" => Ok(GeneratedField::Inserted),
                            "leftContext" | "left_context" => Ok(GeneratedField::LeftContext),
                            "rightContext" | "right_context" => Ok(GeneratedField::RightContext),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = InsertionWeight;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.InsertionWeight")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<InsertionWeight, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut inserted__ = None;
                let mut left_context__ = None;
                let mut right_context__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Inserted => {
                            if inserted__.is_some() {
                                return Err(serde::de::Error::duplicate_field("inserted"));
                            }
                            inserted__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::LeftContext => {
                            if left_context__.is_some() {
                                return Err(serde::de::Error::duplicate_field("leftContext"));
                            }
                            left_context__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::RightContext => {
                            if right_context__.is_some() {
                                return Err(serde::de::Error::duplicate_field("rightContext"));
                            }
                            right_context__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(InsertionWeight {
                    inserted: inserted__.unwrap_or_default(),
                    left_context: left_context__.unwrap_or_default(),
                    right_context: right_context__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.InsertionWeight", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Markers {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.begin != 0 {
            len += 1;
        }
        if self.end != 0 {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Markers", len)?;
        if self.begin != 0 {
            struct_ser.serialize_field("begin", &self.begin)?;
        }
        if self.end != 0 {
            struct_ser.serialize_field("end", &self.end)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Markers {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "begin",
            "end",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Begin,
            End,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "begin" => Ok(GeneratedField::Begin),
                            "end" => Ok(GeneratedField::End),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Markers;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Markers")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Markers, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut begin__ = None;
                let mut end__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Begin => {
                            if begin__.is_some() {
                                return Err(serde::de::Error::duplicate_field("begin"));
                            }
                            begin__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::End => {
                            if end__.is_some() {
                                return Err(serde::de::Error::duplicate_field("end"));
                            }
                            end__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Markers {
                    begin: begin__.unwrap_or_default(),
                    end: end__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Markers", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Omission {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.extra != 0 {
            len += 1;
        }
        if self.reason != 0 {
            len += 1;
        }
        if !self.detail.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Omission", len)?;
        if self.extra != 0 {
            let v = Extra::try_from(self.extra)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.extra)))?;
            struct_ser.serialize_field("extra", &v)?;
        }
        if self.reason != 0 {
            let v = Reason::try_from(self.reason)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.reason)))?;
            struct_ser.serialize_field("reason", &v)?;
        }
        if !self.detail.is_empty() {
            struct_ser.serialize_field("detail", &self.detail)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Omission {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "extra",
            "reason",
            "detail",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Extra,
            Reason,
            Detail,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "extra" => Ok(GeneratedField::Extra),
                            "reason" => Ok(GeneratedField::Reason),
                            "detail" => Ok(GeneratedField::Detail),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Omission;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Omission")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Omission, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut extra__ = None;
                let mut reason__ = None;
                let mut detail__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Extra => {
                            if extra__.is_some() {
                                return Err(serde::de::Error::duplicate_field("extra"));
                            }
                            extra__ = Some(map_.next_value::<Extra>()? as i32);
                        }
                        GeneratedField::Reason => {
                            if reason__.is_some() {
                                return Err(serde::de::Error::duplicate_field("reason"));
                            }
                            reason__ = Some(map_.next_value::<Reason>()? as i32);
                        }
                        GeneratedField::Detail => {
                            if detail__.is_some() {
                                return Err(serde::de::Error::duplicate_field("detail"));
                            }
                            detail__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Omission {
                    extra: extra__.unwrap_or_default(),
                    reason: reason__.unwrap_or_default(),
                    detail: detail__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Omission", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for ParseOptions {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.count {
            len += 1;
        }
        if self.derivations != 0 {
            len += 1;
        }
        if self.best {
            len += 1;
        }
        if self.chart {
            len += 1;
        }
        if self.explain {
            len += 1;
        }
        if self.tree {
            len += 1;
        }
        if self.most_expected != 0 {
            len += 1;
        }
        if self.prefer_best {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.ParseOptions", len)?;
        if self.count {
            struct_ser.serialize_field("count", &self.count)?;
        }
        if self.derivations != 0 {
            struct_ser.serialize_field("derivations", &self.derivations)?;
        }
        if self.best {
            struct_ser.serialize_field("best", &self.best)?;
        }
        if self.chart {
            struct_ser.serialize_field("chart", &self.chart)?;
        }
        if self.explain {
            struct_ser.serialize_field("explain", &self.explain)?;
        }
        if self.tree {
            struct_ser.serialize_field("tree", &self.tree)?;
        }
        if self.most_expected != 0 {
            struct_ser.serialize_field("most_expected", &self.most_expected)?;
        }
        if self.prefer_best {
            struct_ser.serialize_field("prefer_best", &self.prefer_best)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for ParseOptions {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "count",
            "derivations",
            "best",
            "chart",
            "explain",
            "tree",
            "most_expected",
            "mostExpected",
            "prefer_best",
            "preferBest",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Count,
            Derivations,
            Best,
            Chart,
            Explain,
            Tree,
            MostExpected,
            PreferBest,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "count" => Ok(GeneratedField::Count),
                            "derivations" => Ok(GeneratedField::Derivations),
                            "best" => Ok(GeneratedField::Best),
                            "chart" => Ok(GeneratedField::Chart),
                            "explain" => Ok(GeneratedField::Explain),
                            "tree" => Ok(GeneratedField::Tree),
                            "mostExpected" | "most_expected" => Ok(GeneratedField::MostExpected),
                            "preferBest" | "prefer_best" => Ok(GeneratedField::PreferBest),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = ParseOptions;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.ParseOptions")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<ParseOptions, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut count__ = None;
                let mut derivations__ = None;
                let mut best__ = None;
                let mut chart__ = None;
                let mut explain__ = None;
                let mut tree__ = None;
                let mut most_expected__ = None;
                let mut prefer_best__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Count => {
                            if count__.is_some() {
                                return Err(serde::de::Error::duplicate_field("count"));
                            }
                            count__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Derivations => {
                            if derivations__.is_some() {
                                return Err(serde::de::Error::duplicate_field("derivations"));
                            }
                            derivations__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Best => {
                            if best__.is_some() {
                                return Err(serde::de::Error::duplicate_field("best"));
                            }
                            best__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Chart => {
                            if chart__.is_some() {
                                return Err(serde::de::Error::duplicate_field("chart"));
                            }
                            chart__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Explain => {
                            if explain__.is_some() {
                                return Err(serde::de::Error::duplicate_field("explain"));
                            }
                            explain__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Tree => {
                            if tree__.is_some() {
                                return Err(serde::de::Error::duplicate_field("tree"));
                            }
                            tree__ = Some(map_.next_value()?);
                        }
                        GeneratedField::MostExpected => {
                            if most_expected__.is_some() {
                                return Err(serde::de::Error::duplicate_field("mostExpected"));
                            }
                            most_expected__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::PreferBest => {
                            if prefer_best__.is_some() {
                                return Err(serde::de::Error::duplicate_field("preferBest"));
                            }
                            prefer_best__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(ParseOptions {
                    count: count__.unwrap_or_default(),
                    derivations: derivations__.unwrap_or_default(),
                    best: best__.unwrap_or_default(),
                    chart: chart__.unwrap_or_default(),
                    explain: explain__.unwrap_or_default(),
                    tree: tree__.unwrap_or_default(),
                    most_expected: most_expected__.unwrap_or_default(),
                    prefer_best: prefer_best__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.ParseOptions", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for PatternName {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.pattern.is_empty() {
            len += 1;
        }
        if !self.name.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.PatternName", len)?;
        if !self.pattern.is_empty() {
            struct_ser.serialize_field("pattern", &self.pattern)?;
        }
        if !self.name.is_empty() {
            struct_ser.serialize_field("name", &self.name)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for PatternName {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "pattern",
            "name",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Pattern,
            Name,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "pattern" => Ok(GeneratedField::Pattern),
                            "name" => Ok(GeneratedField::Name),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = PatternName;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.PatternName")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<PatternName, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut pattern__ = None;
                let mut name__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Pattern => {
                            if pattern__.is_some() {
                                return Err(serde::de::Error::duplicate_field("pattern"));
                            }
                            pattern__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Name => {
                            if name__.is_some() {
                                return Err(serde::de::Error::duplicate_field("name"));
                            }
                            name__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(PatternName {
                    pattern: pattern__.unwrap_or_default(),
                    name: name__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.PatternName", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Reading {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.from != 0 {
            len += 1;
        }
        if self.to != 0 {
            len += 1;
        }
        if !self.name.is_empty() {
            len += 1;
        }
        if self.weight.is_some() {
            len += 1;
        }
        if self.given {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Reading", len)?;
        if self.from != 0 {
            struct_ser.serialize_field("from", &self.from)?;
        }
        if self.to != 0 {
            struct_ser.serialize_field("to", &self.to)?;
        }
        if !self.name.is_empty() {
            struct_ser.serialize_field("name", &self.name)?;
        }
        if let Some(v) = self.weight.as_ref() {
            struct_ser.serialize_field("weight", v)?;
        }
        if self.given {
            struct_ser.serialize_field("given", &self.given)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Reading {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "from",
            "to",
            "name",
            "weight",
            "given",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            From,
            To,
            Name,
            Weight,
            Given,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "from" => Ok(GeneratedField::From),
                            "to" => Ok(GeneratedField::To),
                            "name" => Ok(GeneratedField::Name),
                            "weight" => Ok(GeneratedField::Weight),
                            "given" => Ok(GeneratedField::Given),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Reading;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Reading")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Reading, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut from__ = None;
                let mut to__ = None;
                let mut name__ = None;
                let mut weight__ = None;
                let mut given__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::From => {
                            if from__.is_some() {
                                return Err(serde::de::Error::duplicate_field("from"));
                            }
                            from__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::To => {
                            if to__.is_some() {
                                return Err(serde::de::Error::duplicate_field("to"));
                            }
                            to__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Name => {
                            if name__.is_some() {
                                return Err(serde::de::Error::duplicate_field("name"));
                            }
                            name__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Weight => {
                            if weight__.is_some() {
                                return Err(serde::de::Error::duplicate_field("weight"));
                            }
                            weight__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Given => {
                            if given__.is_some() {
                                return Err(serde::de::Error::duplicate_field("given"));
                            }
                            given__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Reading {
                    from: from__.unwrap_or_default(),
                    to: to__.unwrap_or_default(),
                    name: name__.unwrap_or_default(),
                    weight: weight__,
                    given: given__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Reading", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Reason {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "REASON_UNSPECIFIED",
            Self::UnknownToken => "REASON_UNKNOWN_TOKEN",
            Self::TimeLimit => "REASON_TIME_LIMIT",
            Self::MemoryLimit => "REASON_MEMORY_LIMIT",
            Self::Cancelled => "REASON_CANCELLED",
            Self::InputLimit => "REASON_INPUT_LIMIT",
            Self::Unsupported => "REASON_UNSUPPORTED",
            Self::Undecidable => "REASON_UNDECIDABLE",
            Self::ValueLimit => "REASON_VALUE_LIMIT",
            Self::GuardLimit => "REASON_GUARD_LIMIT",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for Reason {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "REASON_UNSPECIFIED",
            "REASON_UNKNOWN_TOKEN",
            "REASON_TIME_LIMIT",
            "REASON_MEMORY_LIMIT",
            "REASON_CANCELLED",
            "REASON_INPUT_LIMIT",
            "REASON_UNSUPPORTED",
            "REASON_UNDECIDABLE",
            "REASON_VALUE_LIMIT",
            "REASON_GUARD_LIMIT",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = Reason;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "REASON_UNSPECIFIED" => Ok(Reason::Unspecified),
                    "REASON_UNKNOWN_TOKEN" => Ok(Reason::UnknownToken),
                    "REASON_TIME_LIMIT" => Ok(Reason::TimeLimit),
                    "REASON_MEMORY_LIMIT" => Ok(Reason::MemoryLimit),
                    "REASON_CANCELLED" => Ok(Reason::Cancelled),
                    "REASON_INPUT_LIMIT" => Ok(Reason::InputLimit),
                    "REASON_UNSUPPORTED" => Ok(Reason::Unsupported),
                    "REASON_UNDECIDABLE" => Ok(Reason::Undecidable),
                    "REASON_VALUE_LIMIT" => Ok(Reason::ValueLimit),
                    "REASON_GUARD_LIMIT" => Ok(Reason::GuardLimit),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for Rejection {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.kind != 0 {
            len += 1;
        }
        if self.position.is_some() {
            len += 1;
        }
        if !self.expected.is_empty() {
            len += 1;
        }
        if self.end_expected {
            len += 1;
        }
        if self.rule.is_some() {
            len += 1;
        }
        if !self.expected_patterns.is_empty() {
            len += 1;
        }
        if self.offset.is_some() {
            len += 1;
        }
        if self.line.is_some() {
            len += 1;
        }
        if self.column.is_some() {
            len += 1;
        }
        if self.unlisted != 0 {
            len += 1;
        }
        if !self.expected_names.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Rejection", len)?;
        if self.kind != 0 {
            let v = RejectionKind::try_from(self.kind)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.kind)))?;
            struct_ser.serialize_field("kind", &v)?;
        }
        if let Some(v) = self.position.as_ref() {
            struct_ser.serialize_field("position", v)?;
        }
        if !self.expected.is_empty() {
            struct_ser.serialize_field("expected", &self.expected)?;
        }
        if self.end_expected {
            struct_ser.serialize_field("end_expected", &self.end_expected)?;
        }
        if let Some(v) = self.rule.as_ref() {
            struct_ser.serialize_field("rule", v)?;
        }
        if !self.expected_patterns.is_empty() {
            struct_ser.serialize_field("expected_patterns", &self.expected_patterns)?;
        }
        if let Some(v) = self.offset.as_ref() {
            struct_ser.serialize_field("offset", v)?;
        }
        if let Some(v) = self.line.as_ref() {
            struct_ser.serialize_field("line", v)?;
        }
        if let Some(v) = self.column.as_ref() {
            struct_ser.serialize_field("column", v)?;
        }
        if self.unlisted != 0 {
            struct_ser.serialize_field("unlisted", &self.unlisted)?;
        }
        if !self.expected_names.is_empty() {
            struct_ser.serialize_field("expected_names", &self.expected_names)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Rejection {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "kind",
            "position",
            "expected",
            "end_expected",
            "endExpected",
            "rule",
            "expected_patterns",
            "expectedPatterns",
            "offset",
            "line",
            "column",
            "unlisted",
            "expected_names",
            "expectedNames",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Kind,
            Position,
            Expected,
            EndExpected,
            Rule,
            ExpectedPatterns,
            Offset,
            Line,
            Column,
            Unlisted,
            ExpectedNames,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "kind" => Ok(GeneratedField::Kind),
                            "position" => Ok(GeneratedField::Position),
                            "expected" => Ok(GeneratedField::Expected),
                            "endExpected" | "end_expected" => Ok(GeneratedField::EndExpected),
                            "rule" => Ok(GeneratedField::Rule),
                            "expectedPatterns" | "expected_patterns" => Ok(GeneratedField::ExpectedPatterns),
                            "offset" => Ok(GeneratedField::Offset),
                            "line" => Ok(GeneratedField::Line),
                            "column" => Ok(GeneratedField::Column),
                            "unlisted" => Ok(GeneratedField::Unlisted),
                            "expectedNames" | "expected_names" => Ok(GeneratedField::ExpectedNames),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Rejection;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Rejection")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Rejection, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut kind__ = None;
                let mut position__ = None;
                let mut expected__ = None;
                let mut end_expected__ = None;
                let mut rule__ = None;
                let mut expected_patterns__ = None;
                let mut offset__ = None;
                let mut line__ = None;
                let mut column__ = None;
                let mut unlisted__ = None;
                let mut expected_names__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Kind => {
                            if kind__.is_some() {
                                return Err(serde::de::Error::duplicate_field("kind"));
                            }
                            kind__ = Some(map_.next_value::<RejectionKind>()? as i32);
                        }
                        GeneratedField::Position => {
                            if position__.is_some() {
                                return Err(serde::de::Error::duplicate_field("position"));
                            }
                            position__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Expected => {
                            if expected__.is_some() {
                                return Err(serde::de::Error::duplicate_field("expected"));
                            }
                            expected__ = Some(map_.next_value()?);
                        }
                        GeneratedField::EndExpected => {
                            if end_expected__.is_some() {
                                return Err(serde::de::Error::duplicate_field("endExpected"));
                            }
                            end_expected__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Rule => {
                            if rule__.is_some() {
                                return Err(serde::de::Error::duplicate_field("rule"));
                            }
                            rule__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::ExpectedPatterns => {
                            if expected_patterns__.is_some() {
                                return Err(serde::de::Error::duplicate_field("expectedPatterns"));
                            }
                            expected_patterns__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Offset => {
                            if offset__.is_some() {
                                return Err(serde::de::Error::duplicate_field("offset"));
                            }
                            offset__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Line => {
                            if line__.is_some() {
                                return Err(serde::de::Error::duplicate_field("line"));
                            }
                            line__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Column => {
                            if column__.is_some() {
                                return Err(serde::de::Error::duplicate_field("column"));
                            }
                            column__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Unlisted => {
                            if unlisted__.is_some() {
                                return Err(serde::de::Error::duplicate_field("unlisted"));
                            }
                            unlisted__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::ExpectedNames => {
                            if expected_names__.is_some() {
                                return Err(serde::de::Error::duplicate_field("expectedNames"));
                            }
                            expected_names__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Rejection {
                    kind: kind__.unwrap_or_default(),
                    position: position__,
                    expected: expected__.unwrap_or_default(),
                    end_expected: end_expected__.unwrap_or_default(),
                    rule: rule__,
                    expected_patterns: expected_patterns__.unwrap_or_default(),
                    offset: offset__,
                    line: line__,
                    column: column__,
                    unlisted: unlisted__.unwrap_or_default(),
                    expected_names: expected_names__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Rejection", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for RejectionKind {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "REJECTION_KIND_UNSPECIFIED",
            Self::Exact => "REJECTION_KIND_EXACT",
            Self::EvenWithoutContexts => "REJECTION_KIND_EVEN_WITHOUT_CONTEXTS",
            Self::Contexts => "REJECTION_KIND_CONTEXTS",
            Self::Guard => "REJECTION_KIND_GUARD",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for RejectionKind {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "REJECTION_KIND_UNSPECIFIED",
            "REJECTION_KIND_EXACT",
            "REJECTION_KIND_EVEN_WITHOUT_CONTEXTS",
            "REJECTION_KIND_CONTEXTS",
            "REJECTION_KIND_GUARD",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = RejectionKind;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "REJECTION_KIND_UNSPECIFIED" => Ok(RejectionKind::Unspecified),
                    "REJECTION_KIND_EXACT" => Ok(RejectionKind::Exact),
                    "REJECTION_KIND_EVEN_WITHOUT_CONTEXTS" => Ok(RejectionKind::EvenWithoutContexts),
                    "REJECTION_KIND_CONTEXTS" => Ok(RejectionKind::Contexts),
                    "REJECTION_KIND_GUARD" => Ok(RejectionKind::Guard),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for RenderOptions {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.format != 0 {
            len += 1;
        }
        if self.color {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.RenderOptions", len)?;
        if self.format != 0 {
            let v = Format::try_from(self.format)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.format)))?;
            struct_ser.serialize_field("format", &v)?;
        }
        if self.color {
            struct_ser.serialize_field("color", &self.color)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for RenderOptions {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "format",
            "color",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Format,
            Color,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "format" => Ok(GeneratedField::Format),
                            "color" => Ok(GeneratedField::Color),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = RenderOptions;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.RenderOptions")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<RenderOptions, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut format__ = None;
                let mut color__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Format => {
                            if format__.is_some() {
                                return Err(serde::de::Error::duplicate_field("format"));
                            }
                            format__ = Some(map_.next_value::<Format>()? as i32);
                        }
                        GeneratedField::Color => {
                            if color__.is_some() {
                                return Err(serde::de::Error::duplicate_field("color"));
                            }
                            color__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(RenderOptions {
                    format: format__.unwrap_or_default(),
                    color: color__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.RenderOptions", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Result {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.verdict != 0 {
            len += 1;
        }
        if !self.backend.is_empty() {
            len += 1;
        }
        if self.derivation_count.is_some() {
            len += 1;
        }
        if !self.derivations.is_empty() {
            len += 1;
        }
        if self.chart.is_some() {
            len += 1;
        }
        if !self.tokens.is_empty() {
            len += 1;
        }
        if self.sentence_id.is_some() {
            len += 1;
        }
        if self.line.is_some() {
            len += 1;
        }
        if self.reason.is_some() {
            len += 1;
        }
        if self.detail.is_some() {
            len += 1;
        }
        if self.rejection.is_some() {
            len += 1;
        }
        if !self.omissions.is_empty() {
            len += 1;
        }
        if self.text.is_some() {
            len += 1;
        }
        if !self.token_begins.is_empty() {
            len += 1;
        }
        if !self.token_ends.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Result", len)?;
        if self.verdict != 0 {
            let v = Verdict::try_from(self.verdict)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", self.verdict)))?;
            struct_ser.serialize_field("verdict", &v)?;
        }
        if !self.backend.is_empty() {
            struct_ser.serialize_field("backend", &self.backend)?;
        }
        if let Some(v) = self.derivation_count.as_ref() {
            struct_ser.serialize_field("derivation_count", v)?;
        }
        if !self.derivations.is_empty() {
            struct_ser.serialize_field("derivations", &self.derivations)?;
        }
        if let Some(v) = self.chart.as_ref() {
            struct_ser.serialize_field("chart", v)?;
        }
        if !self.tokens.is_empty() {
            struct_ser.serialize_field("tokens", &self.tokens)?;
        }
        if let Some(v) = self.sentence_id.as_ref() {
            struct_ser.serialize_field("sentence_id", v)?;
        }
        if let Some(v) = self.line.as_ref() {
            #[allow(clippy::needless_borrow)]
            #[allow(clippy::needless_borrows_for_generic_args)]
            struct_ser.serialize_field("line", ToString::to_string(&v).as_str())?;
        }
        if let Some(v) = self.reason.as_ref() {
            let v = Reason::try_from(*v)
                .map_err(|_| serde::ser::Error::custom(format!("Invalid variant {}", *v)))?;
            struct_ser.serialize_field("reason", &v)?;
        }
        if let Some(v) = self.detail.as_ref() {
            struct_ser.serialize_field("detail", v)?;
        }
        if let Some(v) = self.rejection.as_ref() {
            struct_ser.serialize_field("rejection", v)?;
        }
        if !self.omissions.is_empty() {
            struct_ser.serialize_field("omissions", &self.omissions)?;
        }
        if let Some(v) = self.text.as_ref() {
            struct_ser.serialize_field("text", v)?;
        }
        if !self.token_begins.is_empty() {
            struct_ser.serialize_field("token_begins", &self.token_begins)?;
        }
        if !self.token_ends.is_empty() {
            struct_ser.serialize_field("token_ends", &self.token_ends)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Result {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "verdict",
            "backend",
            "derivation_count",
            "derivationCount",
            "derivations",
            "chart",
            "tokens",
            "sentence_id",
            "sentenceId",
            "line",
            "reason",
            "detail",
            "rejection",
            "omissions",
            "text",
            "token_begins",
            "tokenBegins",
            "token_ends",
            "tokenEnds",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Verdict,
            Backend,
            DerivationCount,
            Derivations,
            Chart,
            Tokens,
            SentenceId,
            Line,
            Reason,
            Detail,
            Rejection,
            Omissions,
            Text,
            TokenBegins,
            TokenEnds,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "verdict" => Ok(GeneratedField::Verdict),
                            "backend" => Ok(GeneratedField::Backend),
                            "derivationCount" | "derivation_count" => Ok(GeneratedField::DerivationCount),
                            "derivations" => Ok(GeneratedField::Derivations),
                            "chart" => Ok(GeneratedField::Chart),
                            "tokens" => Ok(GeneratedField::Tokens),
                            "sentenceId" | "sentence_id" => Ok(GeneratedField::SentenceId),
                            "line" => Ok(GeneratedField::Line),
                            "reason" => Ok(GeneratedField::Reason),
                            "detail" => Ok(GeneratedField::Detail),
                            "rejection" => Ok(GeneratedField::Rejection),
                            "omissions" => Ok(GeneratedField::Omissions),
                            "text" => Ok(GeneratedField::Text),
                            "tokenBegins" | "token_begins" => Ok(GeneratedField::TokenBegins),
                            "tokenEnds" | "token_ends" => Ok(GeneratedField::TokenEnds),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Result;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Result")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Result, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut verdict__ = None;
                let mut backend__ = None;
                let mut derivation_count__ = None;
                let mut derivations__ = None;
                let mut chart__ = None;
                let mut tokens__ = None;
                let mut sentence_id__ = None;
                let mut line__ = None;
                let mut reason__ = None;
                let mut detail__ = None;
                let mut rejection__ = None;
                let mut omissions__ = None;
                let mut text__ = None;
                let mut token_begins__ = None;
                let mut token_ends__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Verdict => {
                            if verdict__.is_some() {
                                return Err(serde::de::Error::duplicate_field("verdict"));
                            }
                            verdict__ = Some(map_.next_value::<Verdict>()? as i32);
                        }
                        GeneratedField::Backend => {
                            if backend__.is_some() {
                                return Err(serde::de::Error::duplicate_field("backend"));
                            }
                            backend__ = Some(map_.next_value()?);
                        }
                        GeneratedField::DerivationCount => {
                            if derivation_count__.is_some() {
                                return Err(serde::de::Error::duplicate_field("derivationCount"));
                            }
                            derivation_count__ = map_.next_value()?;
                        }
                        GeneratedField::Derivations => {
                            if derivations__.is_some() {
                                return Err(serde::de::Error::duplicate_field("derivations"));
                            }
                            derivations__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Chart => {
                            if chart__.is_some() {
                                return Err(serde::de::Error::duplicate_field("chart"));
                            }
                            chart__ = map_.next_value()?;
                        }
                        GeneratedField::Tokens => {
                            if tokens__.is_some() {
                                return Err(serde::de::Error::duplicate_field("tokens"));
                            }
                            tokens__ = Some(map_.next_value()?);
                        }
                        GeneratedField::SentenceId => {
                            if sentence_id__.is_some() {
                                return Err(serde::de::Error::duplicate_field("sentenceId"));
                            }
                            sentence_id__ = map_.next_value()?;
                        }
                        GeneratedField::Line => {
                            if line__.is_some() {
                                return Err(serde::de::Error::duplicate_field("line"));
                            }
                            line__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Reason => {
                            if reason__.is_some() {
                                return Err(serde::de::Error::duplicate_field("reason"));
                            }
                            reason__ = map_.next_value::<::std::option::Option<Reason>>()?.map(|x| x as i32);
                        }
                        GeneratedField::Detail => {
                            if detail__.is_some() {
                                return Err(serde::de::Error::duplicate_field("detail"));
                            }
                            detail__ = map_.next_value()?;
                        }
                        GeneratedField::Rejection => {
                            if rejection__.is_some() {
                                return Err(serde::de::Error::duplicate_field("rejection"));
                            }
                            rejection__ = map_.next_value()?;
                        }
                        GeneratedField::Omissions => {
                            if omissions__.is_some() {
                                return Err(serde::de::Error::duplicate_field("omissions"));
                            }
                            omissions__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Text => {
                            if text__.is_some() {
                                return Err(serde::de::Error::duplicate_field("text"));
                            }
                            text__ = map_.next_value()?;
                        }
                        GeneratedField::TokenBegins => {
                            if token_begins__.is_some() {
                                return Err(serde::de::Error::duplicate_field("tokenBegins"));
                            }
                            token_begins__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::TokenEnds => {
                            if token_ends__.is_some() {
                                return Err(serde::de::Error::duplicate_field("tokenEnds"));
                            }
                            token_ends__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Result {
                    verdict: verdict__.unwrap_or_default(),
                    backend: backend__.unwrap_or_default(),
                    derivation_count: derivation_count__,
                    derivations: derivations__.unwrap_or_default(),
                    chart: chart__,
                    tokens: tokens__.unwrap_or_default(),
                    sentence_id: sentence_id__,
                    line: line__,
                    reason: reason__,
                    detail: detail__,
                    rejection: rejection__,
                    omissions: omissions__.unwrap_or_default(),
                    text: text__,
                    token_begins: token_begins__.unwrap_or_default(),
                    token_ends: token_ends__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Result", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Results {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.results.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Results", len)?;
        if !self.results.is_empty() {
            struct_ser.serialize_field("results", &self.results)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Results {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "results",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Results,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "results" => Ok(GeneratedField::Results),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Results;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Results")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Results, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut results__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Results => {
                            if results__.is_some() {
                                return Err(serde::de::Error::duplicate_field("results"));
                            }
                            results__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Results {
                    results: results__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Results", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Rule {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.left_context.is_empty() {
            len += 1;
        }
        if !self.replaced.is_empty() {
            len += 1;
        }
        if !self.replacement.is_empty() {
            len += 1;
        }
        if !self.right_context.is_empty() {
            len += 1;
        }
        if self.weight.is_some() {
            len += 1;
        }
        if self.line != 0 {
            len += 1;
        }
        if self.column != 0 {
            len += 1;
        }
        if !self.value.is_empty() {
            len += 1;
        }
        if !self.guard.is_empty() {
            len += 1;
        }
        if !self.not_left.is_empty() {
            len += 1;
        }
        if !self.not_right.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Rule", len)?;
        if !self.left_context.is_empty() {
            struct_ser.serialize_field("left_context", &self.left_context)?;
        }
        if !self.replaced.is_empty() {
            struct_ser.serialize_field("replaced", &self.replaced)?;
        }
        if !self.replacement.is_empty() {
            struct_ser.serialize_field("replacement", &self.replacement)?;
        }
        if !self.right_context.is_empty() {
            struct_ser.serialize_field("right_context", &self.right_context)?;
        }
        if let Some(v) = self.weight.as_ref() {
            struct_ser.serialize_field("weight", v)?;
        }
        if self.line != 0 {
            struct_ser.serialize_field("line", &self.line)?;
        }
        if self.column != 0 {
            struct_ser.serialize_field("column", &self.column)?;
        }
        if !self.value.is_empty() {
            struct_ser.serialize_field("value", &self.value)?;
        }
        if !self.guard.is_empty() {
            struct_ser.serialize_field("guard", &self.guard)?;
        }
        if !self.not_left.is_empty() {
            struct_ser.serialize_field("not_left", &self.not_left)?;
        }
        if !self.not_right.is_empty() {
            struct_ser.serialize_field("not_right", &self.not_right)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Rule {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "left_context",
            "leftContext",
            "replaced",
            "replacement",
            "right_context",
            "rightContext",
            "weight",
            "line",
            "column",
            "value",
            "guard",
            "not_left",
            "notLeft",
            "not_right",
            "notRight",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            LeftContext,
            Replaced,
            Replacement,
            RightContext,
            Weight,
            Line,
            Column,
            Value,
            Guard,
            NotLeft,
            NotRight,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "leftContext" | "left_context" => Ok(GeneratedField::LeftContext),
                            "replaced" => Ok(GeneratedField::Replaced),
                            "replacement" => Ok(GeneratedField::Replacement),
                            "rightContext" | "right_context" => Ok(GeneratedField::RightContext),
                            "weight" => Ok(GeneratedField::Weight),
                            "line" => Ok(GeneratedField::Line),
                            "column" => Ok(GeneratedField::Column),
                            "value" => Ok(GeneratedField::Value),
                            "guard" => Ok(GeneratedField::Guard),
                            "notLeft" | "not_left" => Ok(GeneratedField::NotLeft),
                            "notRight" | "not_right" => Ok(GeneratedField::NotRight),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Rule;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Rule")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Rule, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut left_context__ = None;
                let mut replaced__ = None;
                let mut replacement__ = None;
                let mut right_context__ = None;
                let mut weight__ = None;
                let mut line__ = None;
                let mut column__ = None;
                let mut value__ = None;
                let mut guard__ = None;
                let mut not_left__ = None;
                let mut not_right__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::LeftContext => {
                            if left_context__.is_some() {
                                return Err(serde::de::Error::duplicate_field("leftContext"));
                            }
                            left_context__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::Replaced => {
                            if replaced__.is_some() {
                                return Err(serde::de::Error::duplicate_field("replaced"));
                            }
                            replaced__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::Replacement => {
                            if replacement__.is_some() {
                                return Err(serde::de::Error::duplicate_field("replacement"));
                            }
                            replacement__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::RightContext => {
                            if right_context__.is_some() {
                                return Err(serde::de::Error::duplicate_field("rightContext"));
                            }
                            right_context__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::Weight => {
                            if weight__.is_some() {
                                return Err(serde::de::Error::duplicate_field("weight"));
                            }
                            weight__ = 
                                map_.next_value::<::std::option::Option<::pbjson::private::NumberDeserialize<_>>>()?.map(|x| x.0)
                            ;
                        }
                        GeneratedField::Line => {
                            if line__.is_some() {
                                return Err(serde::de::Error::duplicate_field("line"));
                            }
                            line__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Column => {
                            if column__.is_some() {
                                return Err(serde::de::Error::duplicate_field("column"));
                            }
                            column__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Value => {
                            if value__.is_some() {
                                return Err(serde::de::Error::duplicate_field("value"));
                            }
                            value__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Guard => {
                            if guard__.is_some() {
                                return Err(serde::de::Error::duplicate_field("guard"));
                            }
                            guard__ = Some(map_.next_value()?);
                        }
                        GeneratedField::NotLeft => {
                            if not_left__.is_some() {
                                return Err(serde::de::Error::duplicate_field("notLeft"));
                            }
                            not_left__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::NotRight => {
                            if not_right__.is_some() {
                                return Err(serde::de::Error::duplicate_field("notRight"));
                            }
                            not_right__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Rule {
                    left_context: left_context__.unwrap_or_default(),
                    replaced: replaced__.unwrap_or_default(),
                    replacement: replacement__.unwrap_or_default(),
                    right_context: right_context__.unwrap_or_default(),
                    weight: weight__,
                    line: line__.unwrap_or_default(),
                    column: column__.unwrap_or_default(),
                    value: value__.unwrap_or_default(),
                    guard: guard__.unwrap_or_default(),
                    not_left: not_left__.unwrap_or_default(),
                    not_right: not_right__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Rule", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Sentence {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.tokens.is_empty() {
            len += 1;
        }
        if !self.text.is_empty() {
            len += 1;
        }
        if !self.readings.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Sentence", len)?;
        if !self.tokens.is_empty() {
            struct_ser.serialize_field("tokens", &self.tokens)?;
        }
        if !self.text.is_empty() {
            struct_ser.serialize_field("text", &self.text)?;
        }
        if !self.readings.is_empty() {
            struct_ser.serialize_field("readings", &self.readings)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Sentence {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "tokens",
            "text",
            "readings",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Tokens,
            Text,
            Readings,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "tokens" => Ok(GeneratedField::Tokens),
                            "text" => Ok(GeneratedField::Text),
                            "readings" => Ok(GeneratedField::Readings),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Sentence;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Sentence")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Sentence, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut tokens__ = None;
                let mut text__ = None;
                let mut readings__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Tokens => {
                            if tokens__.is_some() {
                                return Err(serde::de::Error::duplicate_field("tokens"));
                            }
                            tokens__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Text => {
                            if text__.is_some() {
                                return Err(serde::de::Error::duplicate_field("text"));
                            }
                            text__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Readings => {
                            if readings__.is_some() {
                                return Err(serde::de::Error::duplicate_field("readings"));
                            }
                            readings__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Sentence {
                    tokens: tokens__.unwrap_or_default(),
                    text: text__.unwrap_or_default(),
                    readings: readings__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Sentence", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Severity {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "SEVERITY_UNSPECIFIED",
            Self::Error => "SEVERITY_ERROR",
            Self::Warning => "SEVERITY_WARNING",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for Severity {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "SEVERITY_UNSPECIFIED",
            "SEVERITY_ERROR",
            "SEVERITY_WARNING",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = Severity;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "SEVERITY_UNSPECIFIED" => Ok(Severity::Unspecified),
                    "SEVERITY_ERROR" => Ok(Severity::Error),
                    "SEVERITY_WARNING" => Ok(Severity::Warning),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for Split {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "SPLIT_UNSPECIFIED",
            Self::Words => "SPLIT_WORDS",
            Self::Text => "SPLIT_TEXT",
            Self::Raw => "SPLIT_RAW",
            Self::Characters => "SPLIT_CHARACTERS",
            Self::Tokens => "SPLIT_TOKENS",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for Split {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "SPLIT_UNSPECIFIED",
            "SPLIT_WORDS",
            "SPLIT_TEXT",
            "SPLIT_RAW",
            "SPLIT_CHARACTERS",
            "SPLIT_TOKENS",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = Split;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "SPLIT_UNSPECIFIED" => Ok(Split::Unspecified),
                    "SPLIT_WORDS" => Ok(Split::Words),
                    "SPLIT_TEXT" => Ok(Split::Text),
                    "SPLIT_RAW" => Ok(Split::Raw),
                    "SPLIT_CHARACTERS" => Ok(Split::Characters),
                    "SPLIT_TOKENS" => Ok(Split::Tokens),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
impl serde::Serialize for Step {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if self.rule != 0 {
            len += 1;
        }
        if self.position != 0 {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Step", len)?;
        if self.rule != 0 {
            struct_ser.serialize_field("rule", &self.rule)?;
        }
        if self.position != 0 {
            struct_ser.serialize_field("position", &self.position)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Step {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "rule",
            "position",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Rule,
            Position,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "rule" => Ok(GeneratedField::Rule),
                            "position" => Ok(GeneratedField::Position),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Step;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Step")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Step, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut rule__ = None;
                let mut position__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Rule => {
                            if rule__.is_some() {
                                return Err(serde::de::Error::duplicate_field("rule"));
                            }
                            rule__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Position => {
                            if position__.is_some() {
                                return Err(serde::de::Error::duplicate_field("position"));
                            }
                            position__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Step {
                    rule: rule__.unwrap_or_default(),
                    position: position__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Step", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Symbol {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.name.is_empty() {
            len += 1;
        }
        if self.terminal {
            len += 1;
        }
        if self.line != 0 {
            len += 1;
        }
        if self.column != 0 {
            len += 1;
        }
        if !self.pattern.is_empty() {
            len += 1;
        }
        if self.any {
            len += 1;
        }
        if self.ignore_case {
            len += 1;
        }
        if self.hidden {
            len += 1;
        }
        if !self.written.is_empty() {
            len += 1;
        }
        if self.lazy {
            len += 1;
        }
        if !self.list.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Symbol", len)?;
        if !self.name.is_empty() {
            struct_ser.serialize_field("name", &self.name)?;
        }
        if self.terminal {
            struct_ser.serialize_field("terminal", &self.terminal)?;
        }
        if self.line != 0 {
            struct_ser.serialize_field("line", &self.line)?;
        }
        if self.column != 0 {
            struct_ser.serialize_field("column", &self.column)?;
        }
        if !self.pattern.is_empty() {
            struct_ser.serialize_field("pattern", &self.pattern)?;
        }
        if self.any {
            struct_ser.serialize_field("any", &self.any)?;
        }
        if self.ignore_case {
            struct_ser.serialize_field("ignore_case", &self.ignore_case)?;
        }
        if self.hidden {
            struct_ser.serialize_field("hidden", &self.hidden)?;
        }
        if !self.written.is_empty() {
            struct_ser.serialize_field("written", &self.written)?;
        }
        if self.lazy {
            struct_ser.serialize_field("lazy", &self.lazy)?;
        }
        if !self.list.is_empty() {
            struct_ser.serialize_field("list", &self.list)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Symbol {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "name",
            "terminal",
            "line",
            "column",
            "pattern",
            "any",
            "ignore_case",
            "ignoreCase",
            "hidden",
            "written",
            "lazy",
            "list",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Name,
            Terminal,
            Line,
            Column,
            Pattern,
            Any,
            IgnoreCase,
            Hidden,
            Written,
            Lazy,
            List,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "name" => Ok(GeneratedField::Name),
                            "terminal" => Ok(GeneratedField::Terminal),
                            "line" => Ok(GeneratedField::Line),
                            "column" => Ok(GeneratedField::Column),
                            "pattern" => Ok(GeneratedField::Pattern),
                            "any" => Ok(GeneratedField::Any),
                            "ignoreCase" | "ignore_case" => Ok(GeneratedField::IgnoreCase),
                            "hidden" => Ok(GeneratedField::Hidden),
                            "written" => Ok(GeneratedField::Written),
                            "lazy" => Ok(GeneratedField::Lazy),
                            "list" => Ok(GeneratedField::List),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Symbol;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Symbol")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Symbol, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut name__ = None;
                let mut terminal__ = None;
                let mut line__ = None;
                let mut column__ = None;
                let mut pattern__ = None;
                let mut any__ = None;
                let mut ignore_case__ = None;
                let mut hidden__ = None;
                let mut written__ = None;
                let mut lazy__ = None;
                let mut list__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Name => {
                            if name__.is_some() {
                                return Err(serde::de::Error::duplicate_field("name"));
                            }
                            name__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Terminal => {
                            if terminal__.is_some() {
                                return Err(serde::de::Error::duplicate_field("terminal"));
                            }
                            terminal__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Line => {
                            if line__.is_some() {
                                return Err(serde::de::Error::duplicate_field("line"));
                            }
                            line__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Column => {
                            if column__.is_some() {
                                return Err(serde::de::Error::duplicate_field("column"));
                            }
                            column__ = 
                                Some(map_.next_value::<::pbjson::private::NumberDeserialize<_>>()?.0)
                            ;
                        }
                        GeneratedField::Pattern => {
                            if pattern__.is_some() {
                                return Err(serde::de::Error::duplicate_field("pattern"));
                            }
                            pattern__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Any => {
                            if any__.is_some() {
                                return Err(serde::de::Error::duplicate_field("any"));
                            }
                            any__ = Some(map_.next_value()?);
                        }
                        GeneratedField::IgnoreCase => {
                            if ignore_case__.is_some() {
                                return Err(serde::de::Error::duplicate_field("ignoreCase"));
                            }
                            ignore_case__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Hidden => {
                            if hidden__.is_some() {
                                return Err(serde::de::Error::duplicate_field("hidden"));
                            }
                            hidden__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Written => {
                            if written__.is_some() {
                                return Err(serde::de::Error::duplicate_field("written"));
                            }
                            written__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Lazy => {
                            if lazy__.is_some() {
                                return Err(serde::de::Error::duplicate_field("lazy"));
                            }
                            lazy__ = Some(map_.next_value()?);
                        }
                        GeneratedField::List => {
                            if list__.is_some() {
                                return Err(serde::de::Error::duplicate_field("list"));
                            }
                            list__ = Some(map_.next_value()?);
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Symbol {
                    name: name__.unwrap_or_default(),
                    terminal: terminal__.unwrap_or_default(),
                    line: line__.unwrap_or_default(),
                    column: column__.unwrap_or_default(),
                    pattern: pattern__.unwrap_or_default(),
                    any: any__.unwrap_or_default(),
                    ignore_case: ignore_case__.unwrap_or_default(),
                    hidden: hidden__.unwrap_or_default(),
                    written: written__.unwrap_or_default(),
                    lazy: lazy__.unwrap_or_default(),
                    list: list__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Symbol", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Tree {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        use serde::ser::SerializeStruct;
        let mut len = 0;
        if !self.names.is_empty() {
            len += 1;
        }
        if !self.name.is_empty() {
            len += 1;
        }
        if !self.rule.is_empty() {
            len += 1;
        }
        if !self.begin.is_empty() {
            len += 1;
        }
        if !self.end.is_empty() {
            len += 1;
        }
        if !self.size.is_empty() {
            len += 1;
        }
        let mut struct_ser = serializer.serialize_struct("intarsia.v1.Tree", len)?;
        if !self.names.is_empty() {
            struct_ser.serialize_field("names", &self.names)?;
        }
        if !self.name.is_empty() {
            struct_ser.serialize_field("name", &self.name)?;
        }
        if !self.rule.is_empty() {
            struct_ser.serialize_field("rule", &self.rule)?;
        }
        if !self.begin.is_empty() {
            struct_ser.serialize_field("begin", &self.begin)?;
        }
        if !self.end.is_empty() {
            struct_ser.serialize_field("end", &self.end)?;
        }
        if !self.size.is_empty() {
            struct_ser.serialize_field("size", &self.size)?;
        }
        struct_ser.end()
    }
}
impl<'de> serde::Deserialize<'de> for Tree {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "names",
            "name",
            "rule",
            "begin",
            "end",
            "size",
        ];

        #[allow(clippy::enum_variant_names)]
        enum GeneratedField {
            Names,
            Name,
            Rule,
            Begin,
            End,
            Size,
            __SkipField__,
        }
        impl<'de> serde::Deserialize<'de> for GeneratedField {
            fn deserialize<D>(deserializer: D) -> std::result::Result<GeneratedField, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                struct GeneratedVisitor;

                impl serde::de::Visitor<'_> for GeneratedVisitor {
                    type Value = GeneratedField;

                    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        write!(formatter, "expected one of: {:?}", &FIELDS)
                    }

                    #[allow(unused_variables)]
                    fn visit_str<E>(self, value: &str) -> std::result::Result<GeneratedField, E>
                    where
                        E: serde::de::Error,
                    {
                        match value {
                            "names" => Ok(GeneratedField::Names),
                            "name" => Ok(GeneratedField::Name),
                            "rule" => Ok(GeneratedField::Rule),
                            "begin" => Ok(GeneratedField::Begin),
                            "end" => Ok(GeneratedField::End),
                            "size" => Ok(GeneratedField::Size),
                            _ => Ok(GeneratedField::__SkipField__),
                        }
                    }
                }
                deserializer.deserialize_identifier(GeneratedVisitor)
            }
        }
        struct GeneratedVisitor;
        impl<'de> serde::de::Visitor<'de> for GeneratedVisitor {
            type Value = Tree;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str("struct intarsia.v1.Tree")
            }

            fn visit_map<V>(self, mut map_: V) -> std::result::Result<Tree, V::Error>
                where
                    V: serde::de::MapAccess<'de>,
            {
                let mut names__ = None;
                let mut name__ = None;
                let mut rule__ = None;
                let mut begin__ = None;
                let mut end__ = None;
                let mut size__ = None;
                while let Some(k) = map_.next_key()? {
                    match k {
                        GeneratedField::Names => {
                            if names__.is_some() {
                                return Err(serde::de::Error::duplicate_field("names"));
                            }
                            names__ = Some(map_.next_value()?);
                        }
                        GeneratedField::Name => {
                            if name__.is_some() {
                                return Err(serde::de::Error::duplicate_field("name"));
                            }
                            name__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::Rule => {
                            if rule__.is_some() {
                                return Err(serde::de::Error::duplicate_field("rule"));
                            }
                            rule__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::Begin => {
                            if begin__.is_some() {
                                return Err(serde::de::Error::duplicate_field("begin"));
                            }
                            begin__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::End => {
                            if end__.is_some() {
                                return Err(serde::de::Error::duplicate_field("end"));
                            }
                            end__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::Size => {
                            if size__.is_some() {
                                return Err(serde::de::Error::duplicate_field("size"));
                            }
                            size__ = 
                                Some(map_.next_value::<Vec<::pbjson::private::NumberDeserialize<_>>>()?
                                    .into_iter().map(|x| x.0).collect())
                            ;
                        }
                        GeneratedField::__SkipField__ => {
                            let _ = map_.next_value::<serde::de::IgnoredAny>()?;
                        }
                    }
                }
                Ok(Tree {
                    names: names__.unwrap_or_default(),
                    name: name__.unwrap_or_default(),
                    rule: rule__.unwrap_or_default(),
                    begin: begin__.unwrap_or_default(),
                    end: end__.unwrap_or_default(),
                    size: size__.unwrap_or_default(),
                })
            }
        }
        deserializer.deserialize_struct("intarsia.v1.Tree", FIELDS, GeneratedVisitor)
    }
}
impl serde::Serialize for Verdict {
    #[allow(deprecated)]
    fn serialize<S>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error>
    where
        S: serde::Serializer,
    {
        let variant = match self {
            Self::Unspecified => "VERDICT_UNSPECIFIED",
            Self::Accepted => "VERDICT_ACCEPTED",
            Self::Rejected => "VERDICT_REJECTED",
            Self::Undecided => "VERDICT_UNDECIDED",
        };
        serializer.serialize_str(variant)
    }
}
impl<'de> serde::Deserialize<'de> for Verdict {
    #[allow(deprecated)]
    fn deserialize<D>(deserializer: D) -> std::result::Result<Self, D::Error>
    where
        D: serde::Deserializer<'de>,
    {
        const FIELDS: &[&str] = &[
            "VERDICT_UNSPECIFIED",
            "VERDICT_ACCEPTED",
            "VERDICT_REJECTED",
            "VERDICT_UNDECIDED",
        ];

        struct GeneratedVisitor;

        impl serde::de::Visitor<'_> for GeneratedVisitor {
            type Value = Verdict;

            fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(formatter, "expected one of: {:?}", &FIELDS)
            }

            fn visit_i64<E>(self, v: i64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Signed(v), &self)
                    })
            }

            fn visit_u64<E>(self, v: u64) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                i32::try_from(v)
                    .ok()
                    .and_then(|x| x.try_into().ok())
                    .ok_or_else(|| {
                        serde::de::Error::invalid_value(serde::de::Unexpected::Unsigned(v), &self)
                    })
            }

            fn visit_str<E>(self, value: &str) -> std::result::Result<Self::Value, E>
            where
                E: serde::de::Error,
            {
                match value {
                    "VERDICT_UNSPECIFIED" => Ok(Verdict::Unspecified),
                    "VERDICT_ACCEPTED" => Ok(Verdict::Accepted),
                    "VERDICT_REJECTED" => Ok(Verdict::Rejected),
                    "VERDICT_UNDECIDED" => Ok(Verdict::Undecided),
                    _ => Err(serde::de::Error::unknown_variant(value, FIELDS)),
                }
            }
        }
        deserializer.deserialize_any(GeneratedVisitor)
    }
}
