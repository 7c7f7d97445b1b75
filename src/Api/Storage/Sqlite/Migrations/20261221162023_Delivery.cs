using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace FormState.Api.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class Delivery : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Submissions_FormKey_Status_CreatedAt",
                table: "Submissions");

            migrationBuilder.DropIndex(
                name: "IX_Submissions_FormKey_StatusOrder",
                table: "Submissions");

            migrationBuilder.AddColumn<bool>(
                name: "IsSpam",
                table: "Submissions",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "SortKeys",
                table: "Submissions",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "Delimiter",
                table: "Exports",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Format",
                table: "Exports",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "HasLabels",
                table: "Exports",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "Deliveries",
                columns: table => new
                {
                    Number = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    FormKey = table.Column<string>(type: "TEXT", nullable: false),
                    ReceiverNumber = table.Column<long>(type: "INTEGER", nullable: false),
                    SubmissionId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Status = table.Column<string>(type: "TEXT", nullable: false),
                    Attempts = table.Column<int>(type: "INTEGER", nullable: false),
                    DueAt = table.Column<long>(type: "INTEGER", nullable: true),
                    LastError = table.Column<string>(type: "TEXT", nullable: true),
                    CreatedAt = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Deliveries", x => x.Number);
                });

            migrationBuilder.CreateTable(
                name: "Receivers",
                columns: table => new
                {
                    Number = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Id = table.Column<Guid>(type: "TEXT", nullable: false),
                    FormKey = table.Column<string>(type: "TEXT", nullable: false),
                    Channel = table.Column<string>(type: "TEXT", nullable: false),
                    Address = table.Column<string>(type: "TEXT", nullable: false),
                    Secret = table.Column<string>(type: "TEXT", nullable: true),
                    ServerUrl = table.Column<string>(type: "TEXT", nullable: true),
                    CreatedAt = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Receivers", x => x.Number);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Submissions_FormKey_IsSpam_CreatedAt",
                table: "Submissions",
                columns: new[] { "FormKey", "IsSpam", "CreatedAt" });

            migrationBuilder.CreateIndex(
                name: "IX_Submissions_FormKey_IsSpam_Status_CreatedAt",
                table: "Submissions",
                columns: new[] { "FormKey", "IsSpam", "Status", "CreatedAt" });

            migrationBuilder.CreateIndex(
                name: "IX_Submissions_FormKey_IsSpam_StatusOrder",
                table: "Submissions",
                columns: new[] { "FormKey", "IsSpam", "StatusOrder" });

            migrationBuilder.CreateIndex(
                name: "IX_Submissions_Unindexed",
                table: "Submissions",
                column: "FormKey",
                filter: "(\"IndexVersion\" < 2 OR length(\"Facets\") > 16384)");

            migrationBuilder.CreateIndex(
                name: "IX_Deliveries_FormKey_Number",
                table: "Deliveries",
                columns: new[] { "FormKey", "Number" });

            migrationBuilder.CreateIndex(
                name: "IX_Deliveries_ReceiverNumber_DueAt",
                table: "Deliveries",
                columns: new[] { "ReceiverNumber", "DueAt" },
                filter: "\"DueAt\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Deliveries_SubmissionId",
                table: "Deliveries",
                column: "SubmissionId");

            migrationBuilder.CreateIndex(
                name: "IX_Receivers_FormKey",
                table: "Receivers",
                column: "FormKey");

            // It begins empty. Stored rows join it as the reindexer raises their IndexVersion.
            migrationBuilder.Sql("""
                CREATE VIRTUAL TABLE SubmissionFacets USING fts5(
                    Facets, content = '', tokenize = 'ascii', detail = none, columnsize = 0);
                INSERT INTO SubmissionFacets (SubmissionFacets, rank) VALUES ('secure-delete', 1);
                CREATE TRIGGER FacetsAdded AFTER INSERT ON Submissions BEGIN
                    INSERT INTO SubmissionFacets (rowid, Facets) SELECT new.Number, new.Facets
                    WHERE new.IndexVersion >= 2 AND length(new.Facets) <= 16384;
                END;
                CREATE TRIGGER FacetsDeleted AFTER DELETE ON Submissions BEGIN
                    INSERT INTO SubmissionFacets (SubmissionFacets, rowid, Facets) SELECT 'delete', old.Number, old.Facets
                    WHERE old.IndexVersion >= 2 AND length(old.Facets) <= 16384;
                END;
                CREATE TRIGGER FacetsEdited AFTER UPDATE OF Facets, IndexVersion ON Submissions BEGIN
                    INSERT INTO SubmissionFacets (SubmissionFacets, rowid, Facets) SELECT 'delete', old.Number, old.Facets
                    WHERE old.IndexVersion >= 2 AND length(old.Facets) <= 16384;
                    INSERT INTO SubmissionFacets (rowid, Facets) SELECT new.Number, new.Facets
                    WHERE new.IndexVersion >= 2 AND length(new.Facets) <= 16384;
                END;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("""
                DROP TRIGGER FacetsAdded;
                DROP TRIGGER FacetsDeleted;
                DROP TRIGGER FacetsEdited;
                DROP TABLE SubmissionFacets;
                """);

            migrationBuilder.DropTable(
                name: "Deliveries");

            migrationBuilder.DropTable(
                name: "Receivers");

            migrationBuilder.DropIndex(
                name: "IX_Submissions_FormKey_IsSpam_CreatedAt",
                table: "Submissions");

            migrationBuilder.DropIndex(
                name: "IX_Submissions_FormKey_IsSpam_Status_CreatedAt",
                table: "Submissions");

            migrationBuilder.DropIndex(
                name: "IX_Submissions_FormKey_IsSpam_StatusOrder",
                table: "Submissions");

            migrationBuilder.DropIndex(
                name: "IX_Submissions_Unindexed",
                table: "Submissions");

            migrationBuilder.DropColumn(
                name: "IsSpam",
                table: "Submissions");

            migrationBuilder.DropColumn(
                name: "SortKeys",
                table: "Submissions");

            migrationBuilder.DropColumn(
                name: "Delimiter",
                table: "Exports");

            migrationBuilder.DropColumn(
                name: "Format",
                table: "Exports");

            migrationBuilder.DropColumn(
                name: "HasLabels",
                table: "Exports");

            migrationBuilder.CreateIndex(
                name: "IX_Submissions_FormKey_Status_CreatedAt",
                table: "Submissions",
                columns: new[] { "FormKey", "Status", "CreatedAt" });

            migrationBuilder.CreateIndex(
                name: "IX_Submissions_FormKey_StatusOrder",
                table: "Submissions",
                columns: new[] { "FormKey", "StatusOrder" });
        }
    }
}
