"""pydantic."""

from __future__ import annotations

from si_lint.analysis.declarations.conventions import Conventions
from si_lint.analysis.libraries.library import Library

LIBRARY = Library(
    conventions=Conventions(
        text_types=("StrictStr",),
        transparent_decorators=("validate_call",),
        property_decorators=("computed_field",),
        field_validators=("field_validator", "validator"),
        model_validators=("model_validator", "root_validator"),
        annotated_validators=(
            "BeforeValidator",
            "AfterValidator",
            "PlainValidator",
            "WrapValidator",
        ),
        field_makers=("Field", "PrivateAttr"),
        field_options=("json_schema_extra",),
        instance_makers=tuple(
            f"BaseModel.{name}"
            for name in ("model_validate", "model_validate_json", "model_construct", "parse_obj")
        ),
        instance_copiers=("BaseModel.model_copy",),
    )
)
