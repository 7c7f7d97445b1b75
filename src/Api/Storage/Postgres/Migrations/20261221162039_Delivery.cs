using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace FormState.Api.Storage.Postgres.Migrations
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
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "SortKeys",
                table: "Submissions",
                type: "text",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "Delimiter",
                table: "Exports",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Format",
                table: "Exports",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "HasLabels",
                table: "Exports",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.CreateTable(
                name: "Deliveries",
                columns: table => new
                {
                    Number = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    FormKey = table.Column<string>(type: "text", nullable: false),
                    ReceiverNumber = table.Column<long>(type: "bigint", nullable: false),
                    SubmissionId = table.Column<Guid>(type: "uuid", nullable: false),
                    Status = table.Column<string>(type: "text", nullable: false),
                    Attempts = table.Column<int>(type: "integer", nullable: false),
                    DueAt = table.Column<long>(type: "bigint", nullable: true),
                    LastError = table.Column<string>(type: "text", nullable: true),
                    CreatedAt = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Deliveries", x => x.Number);
                });

            migrationBuilder.CreateTable(
                name: "Receivers",
                columns: table => new
                {
                    Number = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    FormKey = table.Column<string>(type: "text", nullable: false),
                    Channel = table.Column<string>(type: "text", nullable: false),
                    Address = table.Column<string>(type: "text", nullable: false),
                    Secret = table.Column<string>(type: "text", nullable: true),
                    ServerUrl = table.Column<string>(type: "text", nullable: true),
                    CreatedAt = table.Column<long>(type: "bigint", nullable: false)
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
                CREATE INDEX "IX_Submissions_Facets" ON "Submissions" USING gin (string_to_array("Facets", ' '))
                WHERE "IndexVersion" >= 2 AND length("Facets") <= 16384
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Submissions_Facets",
                table: "Submissions");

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
