using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace FormState.Api.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class LongSearchText : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "LongSearchText",
                table: "Submissions",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "IX_Submissions_Long",
                table: "Submissions",
                column: "FormKey",
                filter: "\"LongSearchText\" IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Submissions_Long",
                table: "Submissions");

            migrationBuilder.DropColumn(
                name: "LongSearchText",
                table: "Submissions");
        }
    }
}
